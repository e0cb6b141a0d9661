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
  },
} satisfies Theme;
