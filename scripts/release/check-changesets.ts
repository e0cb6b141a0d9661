import { releaseFaults } from './gate.js';

const base = process.argv.at(2);
const faults = releaseFaults(process.cwd(), base);

console.log(
  faults.length > 0
    ? `${faults.join('\n')}\nRun "pnpm changeset".`
    : `Every change since ${base ?? 'the last release'} is announced.`,
);
process.exitCode = faults.length > 0 ? 1 : 0;
