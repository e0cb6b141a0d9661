import { check } from './guards-programs.js';
import type { Random } from './random.js';
import { recordFromArrayCall } from './record-from-array-programs.js';
import { anyType, expression, objectType } from './samples.js';

/** A program that returns a result of ours, for its type to be written to a declaration file. */
export function declarationsProgram(random: Random): string {
  const object = (): string => `const value = ${expression(random, objectType(random, 0))};`;
  const narrowed = (test: string): string => `return ${test} ? [value] : [];`;
  return random.either(
    () => `const value = ${expression(random, anyType(random, 2))}; ${narrowed(check(random))}`,
    () => `${object()} ${narrowed(check(random))}`,
    () =>
      `${object()} ${narrowed(`${random.pick(['hasProp', 'hasOwn'])}(value, ${random.pick(["'a'", "'b'"])})`)}`,
    () => `return ${recordFromArrayCall(random)};`,
  );
}
