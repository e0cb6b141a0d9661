import { isNonEmpty } from '@exactkit/guards';
import { expectTypeOf } from 'expect-type';

declare const names: string[];
declare const frozen: readonly string[] | undefined;
declare const tuples: [] | [1] | [2?];
declare const found: RegExpExecArray | (number[] & { total: number });

if (isNonEmpty(names)) expectTypeOf(names).toEqualTypeOf<[string, ...string[]]>();
else expectTypeOf(names).toEqualTypeOf<string[]>();
if (isNonEmpty(frozen)) expectTypeOf(frozen).toEqualTypeOf<readonly [string, ...string[]]>();
else expectTypeOf(frozen).toEqualTypeOf<readonly string[] | undefined>();
if (!isNonEmpty(tuples)) expectTypeOf(tuples).toEqualTypeOf<[] | [2?]>();
if (isNonEmpty(found) && 'total' in found) expectTypeOf(found.total + found[0]).toBeNumber();
expectTypeOf([names].filter(isNonEmpty)).toEqualTypeOf<[string, ...string[]][]>();
// @ts-expect-error it stays readonly
if (isNonEmpty(frozen)) frozen.push('a');
// @ts-expect-error that is no array
isNonEmpty('text');

// A plain array stays beside a tuple, and `any` stays in the false branch.
export function carts(lines: string[] | [string, ...string[]], parsed: any): unknown {
  if (!isNonEmpty(lines)) expectTypeOf(lines).toEqualTypeOf<string[]>();
  return isNonEmpty(parsed) ? expectTypeOf(parsed[0]).toBeUnknown() : expectTypeOf(parsed).toBeAny();
}
