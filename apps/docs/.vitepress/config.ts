import { transformerTwoslash } from '@shikijs/vitepress-twoslash';
import { defineConfig, type MarkdownOptions } from 'vitepress';
import { base, manual, reference, socialLinks, tagline } from './navigation.js';
import { openInPlayground } from './open-in-playground.js';
import { searchTerms } from './search-terms.js';
import { searchText, withSectionWords } from './search.js';
import { compile } from './twoslash.js';

// Every `ts` block is compiled, and an error that it does not declare fails the build.
const twoslash = transformerTwoslash({
  explicitTrigger: false,
  throws: true,
  twoslasher: compile,
});

export default defineConfig({
  title: 'exactkit',
  description: tagline,
  base,
  srcDir: 'pages',
  head: [['link', { rel: 'icon', href: `${base}logo.svg` }]],
  markdown: {
    config: openInPlayground,
    theme: { light: 'github-light-high-contrast', dark: 'github-dark-high-contrast' },
    // The transformer is typed for a newer shiki than VitePress has.
    codeTransformers: [twoslash] as unknown as MarkdownOptions['codeTransformers'],
    // Hovers hold code too, and are drawn before a language could be loaded.
    languages: ['js', 'ts'] as unknown as MarkdownOptions['languages'],
  },
  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    socialLinks,
    search: {
      provider: 'local',
      options: {
        _render: (source, env, markdown) =>
          withSectionWords(markdown.render(searchText(source, env.relativePath), env)),
        // TS2339 is no misspelling of TS2739.
        miniSearch: {
          searchOptions: { tokenize: searchTerms, fuzzy: (term) => (/\d/.test(term) ? false : 0.2) },
        },
      },
    },
    nav: [
      { text: 'Guide', link: '/guide/getting-started', activeMatch: '^/guide/' },
      { text: 'Find your error', link: '/recipes/', activeMatch: '^/recipes/' },
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
      { text: 'Playground', link: '/playground' },
    ],
    sidebar: { '/api/': reference, '/': manual },
  },
  vite: {
    worker: { format: 'es' },
    // The playground's compiler is large, and is loaded on that page alone.
    build: { chunkSizeWarningLimit: 6000 },
  },
});
