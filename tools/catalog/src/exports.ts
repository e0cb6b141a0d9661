import path from 'node:path';
import { ApiDeclaredItem, ApiExportedMixin, ApiItemKind, ApiPackage } from '@microsoft/api-extractor-model';
import { commentOf, type Comment } from './comment.js';
import type { Package } from './packages.js';

/** A name that the declaration file of a package declares. */
export interface Declared {
  name: string;
  isType: boolean;
  isExported: boolean;
  /** One for each overload, and so are the comments. */
  declarations: ApiDeclaredItem[];
  comments: Comment[];
}

const loaded = new Map<string, Declared[]>();

/** All that a built package declares, with the private types that its signatures name. */
export function declaredIn({ folder, slug }: Package): Declared[] {
  const known = loaded.get(slug);
  if (known) return known;
  const [{ members }] = ApiPackage.loadFromJsonFile(
    path.join(folder, 'temp', `${slug}.api.json`),
  ).entryPoints;
  const items = members.filter((member) => member instanceof ApiDeclaredItem);
  const all = [...new Set(items.map(({ displayName }) => displayName))].map((name) => {
    const declarations = items.filter(({ displayName }) => displayName === name);
    const [first] = declarations;
    return {
      name,
      isType: [ApiItemKind.TypeAlias, ApiItemKind.Interface].includes(first.kind),
      isExported: ApiExportedMixin.isBaseClassOf(first) && first.isExported,
      declarations,
      comments: declarations.map(({ tsdocComment }) => commentOf(tsdocComment)),
    };
  });
  loaded.set(slug, all);
  return all;
}

export const exportsOf = (from: Package): Declared[] =>
  declaredIn(from).filter(({ isExported }) => isExported);

/** Parameters that only steer the choice of an overload, and that no caller passes. */
export const isPhantomParameter = (name: string): boolean => name === 'none' || name === 'this';

/** An example from a doc comment, after an import of the exports that it names. */
export function withImport(example: string, from: Package): string {
  const code = example.replace(/\/\/.*/g, '');
  const used = exportsOf(from).filter(({ name }) => new RegExp(`(?<![\\w.])${name}\\b`).test(code));
  const names = [
    ...used.filter((each) => !each.isType).map((each) => each.name),
    ...used.filter((each) => each.isType).map((each) => `type ${each.name}`),
  ];
  return `import { ${names.join(', ')} } from '${from.name}';\n\n${example}`;
}

/** The examples in the doc comments of a package's exports, each with the import that it needs. */
export const examplesOf = (from: Package): { name: string; code: string }[] =>
  exportsOf(from).flatMap(({ name, comments }) =>
    comments
      .flatMap(({ examples }) => examples)
      .map((example) => ({ name, code: withImport(example, from) })),
  );
