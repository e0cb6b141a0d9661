import { transformerTwoslash } from '@shikijs/vitepress-twoslash';
import { defineConfig, type MarkdownOptions } from 'vitepress';
import { labelCells } from './label-cells.js';
import { linkTypes } from './link-types.js';
import { nameRepository } from './name-repository.js';
import { base, manual, reference, socialLinks, tagline } from './navigation.js';
import { openInPlayground } from './open-in-playground.js';
import { searchTerms, searchWord } from './search-terms.js';
import { searchText, withSectionWords } from './search-index.js';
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
    config(markdown) {
      for (const extend of [openInPlayground, linkTypes, labelCells, nameRepository]) extend(markdown);
    },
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
        _render(source, env, markdown) {
          const html = markdown.render(searchText(source, env.relativePath), env);
          return env.frontmatter?.search === false ? '' : withSectionWords(html);
        },
        miniSearch: {
          options: { processTerm: searchWord },
          searchOptions: {
            tokenize: searchTerms,
            // TS2339 is no misspelling of TS2739.
            fuzzy: (term) => (/\d/.test(term) || term.length < 6 ? false : 0.2),
            // Only the last word may be half typed.
            prefix: (_term, index, terms) => index === terms.length - 1,
            // The digit at the start of a word from `searchTerms` is its rank.
            boostTerm: (term) =>
              /^[1-4][a-z].*0$/.test(term) ? 100 ** Number(term[0]) : term === '0anything0' ? 1e-6 : 1,
            boostDocument(id, term) {
              // Of the recipes for one error, the general ones are the likeliest.
              if (/^\d/.test(term))
                return /#(a-string-is-passed|property-does-not)/.test(String(id))
                  ? 16
                  : /recipes\/(assertions|narrowing)/.test(String(id))
                    ? 8
                    : 1;
              // A wish in plain words most likely asks for a function, whose page starts with what it is for.
              return /api\/[\w-]+\/(\w+)\.html#\1$/i.test(String(id)) ? 4 : 1;
            },
          },
        },
      },
    },
    nav: [
      { text: 'Guide', link: '/guide/getting-started', activeMatch: '^/guide/' },
      { text: 'Find your error', link: '/recipes/', activeMatch: '^/recipes/' },
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
      { text: 'Playground', link: '/playground' },
      { text: 'Versions', link: '/versions', activeMatch: '^/(versions|changelog|upgrading)' },
    ],
    sidebar: { '/api/': reference, '/': manual },
  },
  vite: {
    worker: { format: 'es' },
    // The playground's compiler is large, and is loaded on that page alone.
    build: { chunkSizeWarningLimit: 6000 },
  },
});
