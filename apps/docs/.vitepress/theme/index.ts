import TwoslashFloatingVue from '@shikijs/vitepress-twoslash/client';
import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { PackageFacts } from './package-facts.js';
import '@shikijs/vitepress-twoslash/style.css';
import './site.css';

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.use(TwoslashFloatingVue).component('PackageFacts', PackageFacts);
    // The search box takes 64 characters, and has no option for more. A pasted error is longer.
    if (!import.meta.env.SSR) {
      addEventListener('focusin', () =>
        document.querySelector('#localsearch-input')?.removeAttribute('maxlength'),
      );
    }
  },
} satisfies Theme;
