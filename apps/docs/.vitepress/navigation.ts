import { exportsOf, libraries, type Declared, type Package } from '@exactkit/catalog';
import { ruleNames } from '../generate/rule-table.js';

export const base = `/${process.env.DOCS_BASE ?? ''}/`.replace(/\/+/g, '/');

/** The link to the repository, which only the workflow that deploys the site knows. */
export const socialLinks = process.env.DOCS_REPOSITORY
  ? [{ icon: 'github', link: process.env.DOCS_REPOSITORY }]
  : undefined;

export const tagline = 'Small TypeScript packages whose types never claim more than the value delivers.';

/** Types have a folder of their own, since `exactMap` and `ExactMap` are one file name on some systems. */
export const apiLink = ({ slug }: Package, { name, isType }: Declared): string =>
  `/api/${slug}/${isType ? 'types/' : ''}${name}`;

const section = (text: string, pages: [text: string, link: string][]) => ({
  text,
  items: pages.map(([text, link]) => ({ text, link })),
});

export const recipePages: [text: string, link: string][] = [
  ['Undefined values, casts and brands', '/recipes/assertions'],
  ['Maps', '/recipes/maps'],
  ['Properties and unknown values', '/recipes/narrowing'],
  ['Lists of a union', '/recipes/unions'],
  ['Records from arrays', '/recipes/records'],
  ['Vue, Immer, MobX and React', '/recipes/state'],
  ['Errors from exactkit', '/recipes/our-errors'],
];

export const manual = [
  section('Guide', [
    ['Getting started', '/guide/getting-started'],
    ['Install', '/guide/install'],
    ...libraries.map(({ slug }): [string, string] => [slug, `/guide/${slug}`]),
    ['The rules behind the types', '/guide/rules'],
  ]),
  section('Lint', [
    ['eslint-plugin', '/guide/eslint-plugin'],
    ['Moving a codebase', '/guide/moving-a-codebase'],
    ...ruleNames.map((rule): [string, string] => [rule, `/rules/${rule}`]),
  ]),
  section('Find your error', [['By code and message', '/recipes/'], ...recipePages]),
  section('About', [
    ['Where a type can still be wrong', '/limits'],
    ['Comparison and benchmarks', '/comparison'],
    ['Coming from lodash', '/from-lodash'],
    ['Moving from exact-key-map', '/from-exact-key-map'],
    ['Versions and changelogs', '/versions'],
    ['Upgrading to 1.0', '/upgrading'],
    ['What a version means', '/versioning'],
    ['How the types work', '/how-the-types-work'],
  ]),
];

/** The types for a program's own data. The others in that package are for writing more types. */
const everydayTypes = ['Exclusive', 'Guard', 'JsonObject', 'JsonValue', 'KeyedBy', 'SplitOn'];

/** Whether a type is exported only so that a user's declaration file can name it. */
export const isNameOnly = ({ comments }: Declared): boolean =>
  comments[0].summary.includes('exported only so that');

/** The exports as the reference lists them: by package, functions first, and the types that few people write apart. */
export const apiGroups = libraries.map((from) => {
  const exports = exportsOf(from);
  const types = exports.filter(({ isType }) => isType);
  const hasOnlyTypes = from.slug === 'types';
  const isApart = (each: Declared): boolean =>
    hasOnlyTypes ? !everydayTypes.includes(each.name) : isNameOnly(each);
  const kinds = [
    { title: 'Functions', exports: exports.filter(({ isType }) => !isType) },
    { title: 'Types', exports: types.filter((each) => !isApart(each)) },
    {
      title: hasOnlyTypes ? 'Building blocks' : 'Names in declaration files',
      exports: types.filter(isApart),
    },
  ];
  return { from, kinds: kinds.filter((kind) => kind.exports.length > 0) };
});

export const reference = apiGroups.map(({ from, kinds }) => {
  const [first, ...others] = kinds.map(({ title, exports }) =>
    section(
      title,
      exports.map((each) => [each.name, apiLink(from, each)]),
    ),
  );
  return {
    text: from.slug,
    collapsed: true,
    items: [...first.items, ...others.map((kind) => ({ ...kind, collapsed: true }))],
  };
});
