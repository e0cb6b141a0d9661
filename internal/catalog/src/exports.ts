import fs from 'node:fs';
import path from 'node:path';
import { parseComment } from './comment.js';
import type { Package } from './packages.js';

/** An item of the doc model. */
export interface Declaration {
  kind: string;
  name?: string;
  docComment: string;
  excerptTokens: { text: string }[];
  parameters?: { parameterName: string }[];
}

export interface Export {
  name: string;
  isType: boolean;
  /** One for each overload. */
  declarations: Declaration[];
}

/** The exports of a built package. */
export function exportsOf({ folder, slug }: Package): Export[] {
  const model = JSON.parse(fs.readFileSync(path.join(folder, 'temp', `${slug}.api.json`), 'utf8')) as {
    members: [{ members: Declaration[] }];
  };
  const [{ members }] = model.members;
  return [...new Set(members.map(({ name = '' }) => name))].map((name) => {
    const declarations = members.filter((member) => member.name === name);
    return { name, isType: ['TypeAlias', 'Interface'].includes(declarations[0].kind), declarations };
  });
}

/** Parameters that only steer the choice of an overload, and that no caller passes. */
export const isPhantomParameter = (name: string): boolean => name === 'none' || name === 'this';

/** An example from a doc comment, after an import of those `exports` of the package `source` that it names. */
export function withImport(
  example: string,
  source: string,
  exports: Pick<Export, 'name' | 'isType'>[],
): string {
  const code = example.replace(/\/\/.*/g, '');
  const used = exports.filter(({ name }) => new RegExp(`(?<![\\w.])${name}\\b`).test(code));
  const names = [
    ...used.filter((each) => !each.isType).map((each) => each.name),
    ...used.filter((each) => each.isType).map((each) => `type ${each.name}`),
  ];
  return `import { ${names.join(', ')} } from '${source}';\n\n${example}`;
}

/** The examples in the doc comments of a package's exports, each with the import that it needs. */
export function examplesOf(from: Package): { name: string; code: string }[] {
  const exports = exportsOf(from);
  return exports.flatMap(({ name, declarations }) => {
    const examples = declarations.flatMap(({ docComment }) => parseComment(docComment).examples);
    return examples.map((example) => ({ name, code: withImport(example, from.name, exports) }));
  });
}
