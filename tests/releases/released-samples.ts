import { commentOf, git, lastRelease, libraries, withImport } from '@exactkit/catalog';
import { fencesIn } from '@exactkit/samples';
import { TSDocParser } from '@microsoft/tsdoc';

/** The text of each file of the last release whose path matches `pattern`. */
export function releasedFiles(pattern: RegExp): Map<string, string> {
  const paths = git('ls-tree', '-r', '--name-only', lastRelease)
    .split('\n')
    .filter((path) => pattern.test(path) && !path.startsWith('packages/eslint-plugin/'));
  if (paths.length === 0) throw new Error(`No file of ${lastRelease} matches ${String(pattern)}`);
  return new Map(paths.map((path) => [path, `${git('show', `${lastRelease}:${path}`)}\n`]));
}

/** The examples in the doc comments, by source file. Each imports what is exported today, so a removed name is an error. */
function commentExamples(): [path: string, samples: string[]][] {
  return libraries.flatMap((from) =>
    Array.from(releasedFiles(new RegExp(`^packages/${from.slug}/src/[\\w-]+\\.ts$`)), ([path, text]) => {
      const comments = (text.match(/^\/\*\*\n.*?\*\//gms) ?? []).map(
        (each) => new TSDocParser().parseString(each).docComment,
      );
      const examples = comments.flatMap((each) => commentOf(each).examples);
      return [path, examples.map((example) => withImport(example, from))] satisfies [string, string[]];
    }),
  );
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
