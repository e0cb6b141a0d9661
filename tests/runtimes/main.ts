import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { libraries } from '@exactkit/catalog';
import { run } from '@exactkit/processes';
import { buildConsumer } from '../support/consumer.js';
import { tool } from '../support/tools.js';

// Runs every doc example against the built packages on each runtime.

const runtimes: [spec: string, command: string, ...args: string[]][] = [
  ['node@18', 'node'],
  ['node@22', 'node'],
  ['node@24', 'node'],
  ['bun', 'bun'],
  ['deno', 'deno', 'run', '--allow-read'],
];

const project = fs.mkdtempSync(path.join(os.tmpdir(), 'exactkit-consumer-'));
fs.writeFileSync(path.join(project, 'package.json'), '{}');
for (const { folder, name } of libraries) {
  for (const part of ['dist', 'package.json'])
    fs.cpSync(path.join(folder, part), path.join(project, 'node_modules', name, part), { recursive: true });
}
const mains = {
  ESM: await buildConsumer(project, libraries, { compiler: '7.1', format: 'esm', resolution: 'nodenext' }),
  CJS: await buildConsumer(project, libraries, { compiler: '7.1', format: 'cjs', resolution: 'nodenext' }),
};

for (const [spec, command, ...args] of runtimes) {
  const binary = await tool(spec, command);
  const version =
    /\d+\.\d+\.\d+/.exec((await run(binary, ['--version'])).output)?.[0] ?? 'of unknown version';
  for (const [format, main] of Object.entries(mains)) {
    const { ok, output } = await run(binary, [...args, main], project);
    console.log(`${ok ? 'pass' : 'FAIL'} ${command} ${version} ${format}: ${output.trim()}`);
    if (!ok) process.exitCode = 1;
  }
}
fs.rmSync(project, { recursive: true });
