import { expectTypeOf } from 'expect-type';
import { reduceBy, type Lookup } from '@exactkit/record-from-array';

declare const files: { lang: 'de' | 'fr'; size: number }[];

expectTypeOf(
  reduceBy(
    files,
    'lang',
    (sum, file) => sum + file.size,
    () => 0,
  ),
).toEqualTypeOf<{ de?: number; fr?: number }>();
expectTypeOf(
  reduceBy(
    files,
    (file) => file.size,
    (seen, file) => seen.add(file.lang),
    () => new Set<string>(),
  ),
).toEqualTypeOf<Lookup<number, Set<string>>>();
// @ts-expect-error the initial value comes from a function
reduceBy(files, 'lang', (sum: number) => sum, 0);
