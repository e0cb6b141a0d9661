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
function commentExamples(commit: string): [path: string, samples: string[]][] {
  const sources = releasedFiles(commit, /^packages\/[^/]+\/src\/[\w-]+\.ts$/);
  return Array.from(sources, ([path, text]) => {
    const slug = path.split('/')[1];
    const exports = exportsIn(sources.get(`packages/${slug}/src/index.ts`) ?? '');
    const examples = (text.match(/^\/\*\*\n.*?\*\//gms) ?? []).flatMap((each) => parseComment(each).examples);
    return [path, examples.map((example) => withImport(example, `@exactkit/${slug}`, exports))];
  });
}

/** The code blocks of the site and the READMEs, and the files that the site shows whole. */
function pageExamples(commit: string): [path: string, samples: string[]][] {
  const pages = releasedFiles(commit, /^(apps\/docs\/pages\/.+|packages\/[^/]+\/README)\.md$/);
  const files = releasedFiles(commit, /^(tests\/limits|apps\/docs\/playground\/examples)\/.+\.ts$/);
  return [
    ...Array.from(pages, ([path, text]): [string, string[]] => [path, fencesIn(text)]),
    ...Array.from(files, ([path, text]): [string, string[]] => [path, [text]]),
  ];
}

/** Each doc example of a release that uses a package, and neither React nor lodash, under a name such as `README.md.1.ts`. */
export function releasedSamples(commit: string): Map<string, string> {
  const named = [...commentExamples(commit), ...pageExamples(commit)].flatMap(([path, samples]) =>
    samples.map((sample, index) => [`${path}.${index + 1}.ts`, sample] as const),
  );
  return new Map(
    named.filter(
      ([, sample]) => sample.includes(" from '@exactkit/") && !/ from '(react|lodash)'/.test(sample),
    ),
  );
}
