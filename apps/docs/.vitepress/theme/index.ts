import TwoslashFloatingVue from '@shikijs/vitepress-twoslash/client';
import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import '@shikijs/vitepress-twoslash/style.css';
import './site.css';

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    // The style sheet sizes a hover. It opens upward if there is no room below.
    app.use(TwoslashFloatingVue, { themes: { twoslash: { autoBoundaryMaxSize: false, flip: true } } });
    // The search box takes 64 characters, and has no option for more. A pasted error is longer.
    if (!import.meta.env.SSR) {
      addEventListener('focusin', () =>
        document.querySelector('#localsearch-input')?.removeAttribute('maxlength'),
      );
    }
  },
} satisfies Theme;
