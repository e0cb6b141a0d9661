import { parseArgs } from 'node:util';
import type { ApiVersion } from '@exactkit/compilers';
import { keysOf } from '@exactkit/record-from-array';
import { grammars, search } from './search.js';

const { values } = parseArgs({
  options: {
    count: { type: 'string', default: '20000' },
    seed: { type: 'string', default: '1' },
    ts: { type: 'string', default: '6.0' },
    only: { type: 'string' },
  },
});

const names = keysOf(grammars).filter((name) => name === (values.only ?? name));
const count = Math.ceil(Number(values.count) / names.length);
if (!(count > 0 && count < Infinity))
  throw new RangeError(
    `--count takes a positive number, and --only one of ${Object.keys(grammars).join(', ')}`,
  );

for (const grammar of names) {
  const { ran, refused, probes, findings } = search({
    grammar,
    count,
    seed: Number(values.seed),
    version: values.ts as ApiVersion,
  });
  console.log(
    `${grammar}: ${ran} programs ran, ${refused} were refused, ${probes} values checked, ${findings.length} findings`,
  );
  for (const finding of findings.sort((left, right) => left.length - right.length).slice(0, 10))
    console.log(`\n${finding}`);
  if (findings.length > 0) process.exitCode = 1;
}
