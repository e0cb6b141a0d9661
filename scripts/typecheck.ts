import { tsc } from '../tools/compilers/src/index.js';

// Checks the workspace's own source, on the fastest compiler.

for (const project of ['.', 'apps/docs']) {
  const { ok, output } = await tsc('7.1', ['--project', project]);
  console.log(ok ? `The types of ${project} hold.` : output);
  if (!ok) process.exitCode = 1;
}
