import { expectTypeOf } from 'expect-type';
import { assertNever } from '@exactkit/exhaustive';

declare const light: 'red' | 'green';

if (light !== 'red' && light !== 'green') assertNever(light);
expectTypeOf(assertNever).toEqualTypeOf<(value: never, message?: string) => never>();
// @ts-expect-error 'green' is left
if (light !== 'red') assertNever(light);
