import fs from 'node:fs';
import ts from 'typescript';

/** How many `!` and casts some files have. */
export interface Assertions {
  all: number;
  /** All but `as any`, `as unknown`, `as never` and `as const`, which claim nothing that could be checked. */
  claims: number;
}

export function countAssertions(files: string[]): Assertions {
  const counts = { all: 0, claims: 0 };
  const visit = (node: ts.Node): void => {
    if (ts.isNonNullExpression(node) || ts.isAssertionExpression(node)) {
      counts.all++;
      if (ts.isNonNullExpression(node) || !/^(any|unknown|never|const)$/.test(node.type.getText()))
        counts.claims++;
    }
    ts.forEachChild(node, visit);
  };
  for (const file of files)
    visit(ts.createSourceFile(file, fs.readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true));
  return counts;
}
