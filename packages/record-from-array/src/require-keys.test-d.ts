import { expectTypeOf } from 'expect-type';
import { requireKeys } from '@exactkit/record-from-array';

declare const urls: { de?: string; fr?: string; 1?: boolean };
declare const either: 'de' | 'fr';
declare const plain: ('de' | 'fr')[];
declare const open: Record<string, number>;

expectTypeOf(requireKeys(urls, ['de'])).toEqualTypeOf<{ de: string; fr?: string; 1?: boolean }>();
expectTypeOf(requireKeys(urls, ['1'])[1]).toBeBoolean();
expectTypeOf(requireKeys(urls, [either]).de).toEqualTypeOf<string | undefined>();
expectTypeOf(requireKeys(urls, plain).de).toEqualTypeOf<string | undefined>();
expectTypeOf(requireKeys(open, ['a']).a).toBeNumber();
export const german = <Urls extends { de?: string }>(record: Urls): Urls => requireKeys(record, ['de']);
// @ts-expect-error no such key
requireKeys(urls, ['es']);

// A name that every object inherits stays optional.
declare const words: { toString?: number; a?: number };
expectTypeOf(requireKeys(words, ['a'])).toEqualTypeOf<{ toString?: number; a: number }>();
expectTypeOf(requireKeys(words, ['a']).a).toBeNumber();

// A key that was checked holds no `undefined`.
declare const env: Record<string, string | undefined>, form: { name: string | null | undefined };
expectTypeOf(requireKeys(env, ['URL']).URL).toBeString();
expectTypeOf(requireKeys(form, ['name']).name).toEqualTypeOf<string | null>();
