import { each } from '../each.js';

// Files that grow by one kind of code, on which a rule is apt to take more than linear time or space.

export const workloads: Record<string, (count: number) => string> = {
  'reads in one function': (count) => `export function total(sizes: Map<number, number>) {
${each(count, (n) => `  const size${n} = sizes.get(${n})! * 2;`)}
}`,
  'cases that pop a list': (count) => `import { isNonEmpty } from '@exactkit/guards';
export function run(steps: number[], stack: string[]) {
  for (const step of steps) switch (step) {
${each(count, (n) => `    case ${n}: if (isNonEmpty(stack)) { stack[0].trim(); stack.pop(); } break;`)}
  }
}`,
  'functions with a fix and a suggestion': (count) =>
    each(
      count,
      (n) =>
        `export const size${n} = (lists: Map<string, string[]>, key?: string) => lists.get('a')!.length + key!.length;`,
    ),
};
