// By path, because VitePress hands a package imported by name to Node, which cannot load TypeScript.
import { exportsOf, libraries, type Export, type Package } from '../../../internal/catalog/src/index.js';

export const base = `/${process.env.DOCS_BASE ?? ''}/`.replace(/\/+/g, '/');

/** The link to the repository, which only the workflow that deploys the site knows. */
export const socialLinks = process.env.DOCS_REPOSITORY
  ? [{ icon: 'github', link: process.env.DOCS_REPOSITORY }]
  : [];

export const tagline = 'Small TypeScript packages whose types never claim more than the value delivers.';

/** Types have a folder of their own, since `exactMap` and `ExactMap` are one file name on some systems. */
export const apiLink = ({ slug }: Package, { name, isType }: Export): string =>
  `/api/${slug}/${isType ? 'types/' : ''}${name}`;

const section = (text: string, pages: [text: string, link: string][]) => ({
  text,
  items: pages.map(([text, link]) => ({ text, link })),
});

const lintRules = [
  'no-map-assertion',
  'no-keys-assertion',
  'no-membership-assertion',
  'no-record-assertion',
  'no-stale-proof',
  'no-inferred-predicate',
];

export const manual = [
  section('Guide', [
    ['Install', '/guide/install'],
    ...libraries().map(({ slug }): [string, string] => [slug, `/guide/${slug}`]),
  ]),
  section('Lint', [
    ['eslint-plugin', '/guide/eslint-plugin'],
    ...lintRules.map((rule): [string, string] => [rule, `/rules/${rule}`]),
  ]),
  section('Find your error', [
    ['Maps', '/recipes/maps'],
    ['Properties and unknown values', '/recipes/narrowing'],
    ['Lists of a union', '/recipes/unions'],
    ['Records from arrays', '/recipes/records'],
  ]),
  section('About', [
    ['Where a type can still be wrong', '/limits'],
    ['Comparison and benchmarks', '/comparison'],
    ['Moving from exact-key-map', '/from-exact-key-map'],
    ['Versioning', '/versioning'],
  ]),
];

export const reference = libraries().map((each) => ({
  ...section(
    each.slug,
    exportsOf(each).map((exported) => [exported.name, apiLink(each, exported)]),
  ),
  collapsed: true,
}));
