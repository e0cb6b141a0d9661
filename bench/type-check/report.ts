import type { Version } from '@exactkit/compilers';
import { table } from '../table.js';
import * as application from './application.js';
import { measure, type Cost } from './measure.js';
import { floor, ours, peers, type Scenario } from './scenarios.js';

const floorName = 'ts-extras objectFromEntries (floor)';
const scenarios: Record<string, Scenario> = { [floorName]: floor, ...ours, ...peers };

async function reportOn(version: Version, rounds: number): Promise<string> {
  const small: Record<string, Cost> = {};
  const large: Record<string, Cost> = {};
  // Round by round, so that a slow minute on the machine falls on every row alike.
  for (let round = 0; round < rounds; round++) {
    for (const [name, scenario] of Object.entries(scenarios)) {
      if (round === 0) small[name] = await measure(version, scenario(100));
      else if (large[name].error) continue;
      const cost = await measure(version, scenario(1000));
      if (round === 0 || cost.milliseconds < large[name].milliseconds) large[name] = cost;
    }
  }

  const growth = (name: string): number => large[name].instantiations / small[name].instantiations;
  const ratio = (name: string): number => large[name].milliseconds / large[floorName].milliseconds;
  const rows = Object.keys(scenarios).map((name) => [
    name,
    small[name].error ?? small[name].instantiations,
    ...(large[name].error
      ? [large[name].error, '', '', '']
      : [
          large[name].instantiations,
          growth(name).toFixed(1),
          Math.round(large[name].milliseconds),
          ratio(name).toFixed(2),
        ]),
  ]);
  return `### TypeScript ${version}, best of ${rounds}

${table(['Call', 'Instantiations at 100', 'At 1,000', 'Growth', 'Check ms at 1,000', '× floor'], rows)}`;
}

async function applicationReport(): Promise<string> {
  const rows: (string | number)[][] = [];
  for (const [name, workload] of Object.entries({ ...application.ours, ...application.peers })) {
    const small = await measure('7.1', application.moduleOf(workload, 30));
    const large = await measure('7.1', application.moduleOf(workload, 90));
    rows.push([name, small.error ?? small.instantiations, large.error ?? large.instantiations]);
  }
  return `### An application's types

Instantiations on TypeScript 7.1 for ${application.calls} calls on a union whose members have 29 fields each. A call of \`matchBy\` or
\`match\` has a branch for every member.

${table(['Call', 'With 30 members', 'With 90'], rows)}`;
}

export async function typeCheckReport(): Promise<string> {
  return `## Type-checking

Each module has a literal list of N entries, with number values unless it says otherwise, then N annotated reads. A fresh \`tsc\` checks it
with \`strict\` and \`skipLibCheck\`, on one thread, and the figures are its \`--extendedDiagnostics\`. The floor
types little more than the union of all keys and of all values. An error code means that the check failed.

${await reportOn('5.9', 3)}

${await reportOn('7.1', 5)}

${await applicationReport()}`;
}
