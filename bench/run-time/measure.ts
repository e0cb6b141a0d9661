import { fork, type ChildProcess } from 'node:child_process';
import path from 'node:path';
import { build } from 'esbuild';
import { contenders } from './contenders.js';

type Table = keyof typeof contenders;

export interface Cell {
  task: string;
  size: number;
  /** Nanoseconds per item, by contender. Ours comes first. */
  times: Record<string, number>;
}

const warmUps = 10;
const readings = 30;
const worker = path.join(import.meta.dirname, '../temp/worker.js');

function ask(child: ChildProcess, request: 'time' | 'digest'): Promise<unknown> {
  return new Promise((resolve, reject) => {
    child
      .removeAllListeners('exit')
      .once('message', resolve)
      .once('exit', () => {
        reject(new Error(`A contender failed: ${child.spawnargs.slice(2).join(' ')}`));
      });
    child.send(request);
  });
}

/** The contenders take turns at short readings, so that a slow second on the machine falls on all alike. */
async function measureCell(table: Table, task: string, size: number): Promise<Cell> {
  const names = Object.keys(contenders[table][task]);
  const times = Object.fromEntries(names.map((name) => [name, Infinity]));
  for (let round = 0; round < 3; round++) {
    const children = names.map((name) => fork(worker, [table, task, name, String(size)], { execArgv: [] }));
    try {
      const totals = names.map(() => 0);
      for (let reading = -warmUps; reading < readings; reading++) {
        for (const [index, child] of children.entries()) {
          const time = Number(await ask(child, 'time'));
          if (reading >= 0) totals[index] += time;
        }
      }
      for (const [index, name] of names.entries())
        times[name] = Math.min(times[name], totals[index] / readings);
      const digests = await Promise.all(children.map((child) => ask(child, 'digest')));
      if (new Set(digests).size > 1) throw new Error(`The contenders for ${task} gave different results`);
    } finally {
      for (const child of children) child.removeAllListeners('exit').kill();
    }
  }
  return { task, size, times };
}

/** Times every task of a table at each size. */
export async function measure(table: Table, sizes: number[]): Promise<Cell[]> {
  // The worker is compiled beforehand, so that no loader is in a process that is timed.
  await build({
    entryPoints: [path.join(import.meta.dirname, 'worker.ts')],
    outfile: worker,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  });
  const cells: Cell[] = [];
  for (const task of Object.keys(contenders[table])) {
    for (const size of sizes) cells.push(await measureCell(table, task, size));
  }
  return cells;
}
