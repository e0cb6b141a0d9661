import { orThrow } from '@exactkit/guards';
import { expectTypeOf } from 'expect-type';

declare const size: 0 | 1 | null | undefined;

expectTypeOf(orThrow(size)).toEqualTypeOf<0 | 1>();
expectTypeOf(orThrow<unknown>(size, 'size')).toEqualTypeOf<{}>();
export const last = <Item>(items: Item[]): Item => orThrow(items[items.length - 1] as Item | undefined);
expectTypeOf(orThrow(size, () => new RangeError('gone'))).toEqualTypeOf<0 | 1>();
// @ts-expect-error a label is a string or a function
orThrow(size, 1);
// @ts-expect-error the declared result is not taken on trust
export const wrong: string = orThrow(size);

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- `!` removes it too
declare const maybe: () => string[] | void;
expectTypeOf(orThrow(maybe())).toEqualTypeOf<string[]>();
