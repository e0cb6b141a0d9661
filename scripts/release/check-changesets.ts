import getReleasePlan from '@changesets/get-release-plan';
import { exportsOf, git, lastRelease, packages, releaseAt } from '../../tools/catalog/src/index.js';
import { releaseFault } from './gate.js';

// The plan is the one that `changeset status` prints.
const plan = await getReleasePlan(process.cwd());

const faults = packages.flatMap((each) => {
  // Publishing tags a commit, which is then the last release of that package.
  const tags = git(
    'tag',
    '--list',
    `${each.name}@*`,
    '--merged',
    'HEAD',
    '--contains',
    lastRelease,
    '--sort=-v:refname',
  );
  const released = releaseAt(tags.split('\n')[0] || lastRelease, each);
  if (!released) return [];
  const version = plan.releases.find(({ name }) => name === each.name)?.newVersion ?? each.version;
  const next = { version, exports: exportsOf(each).map(({ name }) => name) };
  const files = `${git('diff', '--name-only', '--no-renames', released.commit)}\n${git('ls-files', '--others', '--exclude-standard')}`;
  return releaseFault({ slug: each.slug, released, next, files: files.split('\n') }) ?? [];
});

console.log(
  faults.length > 0
    ? `${faults.join('\n')}\nRun "pnpm changeset".`
    : 'Every change since the last release is announced.',
);
process.exitCode = faults.length > 0 ? 1 : 0;
