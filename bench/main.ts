import fs from 'node:fs';
import os from 'node:os';
import { parseArgs } from 'node:util';
import { bytesReport } from './bytes/report.js';
import { lintReport } from './lint/report.js';
import manifest from './package.json' with { type: 'json' };
import { runTimeReport } from './run-time/report.js';
import { typeCheckReport } from './type-check/report.js';

const reports = { types: typeCheckReport, time: runTimeReport, bytes: bytesReport, lint: lintReport };

const { values, positionals } = parseArgs({ allowPositionals: true, options: { save: { type: 'boolean' } } });
if (positionals.some((name) => !Object.hasOwn(reports, name)) || (values.save && positionals.length > 0)) {
  throw new RangeError(
    `bench takes some of ${Object.keys(reports).join(', ')}, or --save to run all and write bench/results.md`,
  );
}

const peers = Object.entries(manifest.devDependencies).filter(([name]) => !name.startsWith('@'));
const sections = [
  `Made by \`pnpm run bench --save\`, in one run, on ${os.availableParallelism()} cores of ${os.cpus()[0].model} with Node ${process.versions.node}.
Times vary from run to run, so read the ratios; counts and bytes do not vary.
Versions: ${peers.map((peer) => peer.join(' ')).join(', ')}.`,
];
console.log(sections[0]);
for (const [name, report] of Object.entries(reports)) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  const section = await report();
  console.log(`\n${section}`);
  sections.push(section);
}
if (values.save) fs.writeFileSync(`${import.meta.dirname}/results.md`, `${sections.join('\n\n')}\n`);
