import { transformerTwoslash } from '@shikijs/vitepress-twoslash';
import { defineConfig, type MarkdownOptions } from 'vitepress';
import { base, manual, reference, socialLinks, tagline } from './navigation.js';

// Every `ts` block is compiled, and an error that it does not declare fails the build.
const twoslash = transformerTwoslash({
  explicitTrigger: false,
  throws: true,
  twoslashOptions: { compilerOptions: { strict: true, lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'], types: [] } },
});

export default defineConfig({
  title: 'exactkit',
  description: tagline,
  base,
  srcDir: 'pages',
  head: [['link', { rel: 'icon', href: `${base}logo.svg` }]],
  markdown: {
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
      // The index takes samples as plain code, without the text of their hovers.
      options: {
        _render: (source, env, markdown) =>
          markdown.render(source.replace(/^```ts$/gm, '```ts no-twoslash').replace(/^<<< .*/gm, ''), env),
      },
    },
    nav: [
      { text: 'Guide', link: '/guide/install', activeMatch: '^/guide/' },
      { text: 'Find your error', link: '/recipes/maps', activeMatch: '^/recipes/' },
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
