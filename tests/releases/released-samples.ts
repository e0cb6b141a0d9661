import { parseComment, withImport } from '@exactkit/catalog';
import { fencesIn } from '@exactkit/samples';
import ts from 'typescript';
import { releasedFiles } from './released-files.js';

/** The names that a package's `index.ts` exports. */
function exportsIn(index: string): { name: string; isType: boolean }[] {
  const { statements } = ts.createSourceFile('index.ts', index, ts.ScriptTarget.ES2022);
  return statements.filter(ts.isExportDeclaration).flatMap(({ exportClause, isTypeOnly }) =>
    exportClause && ts.isNamedExports(exportClause)
      ? exportClause.elements.map((each) => ({
          name: each.name.text,
          isType: isTypeOnly || each.isTypeOnly,
        }))
      : [],
  );
}

/** The examples in the doc comments of the exports, by source file. */
function commentExamples(): [path: string, samples: string[]][] {
  const sources = releasedFiles(/^packages\/[^/]+\/src\/[\w-]+\.ts$/);
  return Array.from(sources, ([path, text]) => {
    const slug = path.split('/')[1];
    const exports = exportsIn(sources.get(`packages/${slug}/src/index.ts`) ?? '');
    const examples = (text.match(/^\/\*\*\n.*?\*\//gms) ?? []).flatMap((each) => parseComment(each).examples);
    return [path, examples.map((example) => withImport(example, `@exactkit/${slug}`, exports))];
  });
}

/** The code blocks of the manual and the READMEs. Those of the limits page show faults, which a release may mend. */
function pageExamples(): [path: string, samples: string[]][] {
  const pages = releasedFiles(/^(apps\/docs\/pages\/(?!limits).+|(packages\/[^/]+\/)?README)\.md$/);
  return Array.from(pages, ([path, text]) => [path, fencesIn(text)]);
}

/** Each sample of the last release that uses a package, and neither React nor lodash, under a name such as `README.md.1.ts`. */
export function releasedSamples(): Map<string, string> {
  const named = [...commentExamples(), ...pageExamples()].flatMap(([path, samples]) =>
    samples.map((sample, index) => [`${path}.${index + 1}.ts`, sample] as const),
  );
  return new Map(
    named.filter(
      ([, sample]) => sample.includes(" from '@exactkit/") && !/ from '(react|lodash)'/.test(sample),
    ),
  );
}
