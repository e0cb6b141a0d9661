import fs from 'node:fs';
import { runSample, statesResult } from '@exactkit/samples';

/** Runs each sample of a Markdown file that states a result, and gives their number. Twoslash only compiles them. */
export async function runSamplesIn(file: string): Promise<number> {
  const blocks = fs.readFileSync(file, 'utf8').matchAll(/^```ts\n(.*?)^```/gms);
  const samples = Array.from(blocks, ([, code]) => code).filter(statesResult);
  for (const sample of samples) {
    const modules: Record<string, object> = {};
    for (const [, name] of sample.matchAll(/ from '(.+)';/g)) modules[name] = (await import(name)) as object;
    try {
      runSample(sample, modules);
    } catch (cause) {
      throw new Error(`A sample in ${file} does not give the result that it states:\n${sample}`, { cause });
    }
  }
  return samples.length;
}
