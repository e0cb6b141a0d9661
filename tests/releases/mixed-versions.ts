import path from 'node:path';
import { consumerOptions, programMaker } from '@exactkit/compilers';
import exactkit from '@exactkit/eslint-plugin';
import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { typeDifferences } from './differences.js';

// Users pin each package apart, so one release's guards meet another's map helpers, and another's plugin.

/** A module that compiles only if a map helper reads what each kind of guard claims. */
const guardsInMapHelpers = `import { getIf, getOrThrow } from '@exactkit/exact-map';
import { instanceOf, isError, isJsonValue, isString, shape, withTag, type JsonValue } from '@exactkit/guards';
import { expectTypeOf } from 'expect-type';
type Bar = { kind: 'bar'; length: number };
declare const values: Map<string, unknown>, figures: Map<string, Bar | { kind: 'dot' }>, results: Map<string, Error | 1>;

expectTypeOf(getOrThrow(values, 'a', isString)).toEqualTypeOf<string>();
expectTypeOf(getOrThrow(values, 'a', instanceOf(Date))).toEqualTypeOf<Date>();
expectTypeOf(getOrThrow(results, 'a', isError)).toEqualTypeOf<Error>();
expectTypeOf(getOrThrow(values, 'a', isError)).toEqualTypeOf<Error>();
expectTypeOf(getOrThrow(values, 'a', isJsonValue)).toEqualTypeOf<JsonValue>();
expectTypeOf(getIf(values, 'a', shape({ id: isString }))).toEqualTypeOf<{ id: string } | undefined>();
expectTypeOf(getOrThrow(figures, 'a', withTag('kind', 'bar')).length).toEqualTypeOf<number>();
`;

/** The compile errors of that module with today's `current` package, and all others resolved by `paths`. */
export async function faultsBeside(paths: Record<string, string[]>, current: string): Promise<string[]> {
  const pinned = Object.fromEntries(Object.entries(paths).filter(([name]) => name !== current));
  return [...(await typeDifferences('7.1', new Map([['mixed.ts', guardsInMapHelpers]]), pinned)).values()];
}

const wrappers = `import { instanceOf, isError, isJsonValue, isString } from '@exactkit/guards';
export const one = (value: unknown) => isJsonValue(value);
export const two = (value: unknown) => instanceOf(Date)(value);
export const three = (value: Error | 1) => isError(value);
export const twoWay = (value: unknown) => isString(value);
`;

/** The lines at which today's plugin finds a one-way guard in a wrapper, with the packages resolved by `paths`. */
export function linesWithOneWayGuards(paths: Record<string, string[]>): number[] {
  const file = path.join(import.meta.dirname, 'wrappers.ts');
  const programs = [programMaker('6.0', { ...consumerOptions, paths })([], new Map([[file, wrappers]]))];
  const typed = { languageOptions: { parser: tseslint.parser, parserOptions: { programs } } };
  return new Linter().verify(wrappers, [typed, exactkit.configs.recommended], file).map(({ line }) => line);
}
