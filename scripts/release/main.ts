import { unannounced } from './unannounced.js';

const base = process.argv.at(2) ?? 'origin/main';
const names = unannounced(process.cwd(), base);

for (const name of names)
  console.error(
    `${name}: its API report differs from ${base}, with no changeset and no new version. Run "pnpm changeset".`,
  );
if (names.length === 0) console.log(`Every API change since ${base} is announced.`);
process.exitCode = names.length > 0 ? 1 : 0;
