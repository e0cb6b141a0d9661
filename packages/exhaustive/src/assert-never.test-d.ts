import { expectTypeOf } from 'expect-type';
import { assertNever } from '@exactkit/exhaustive';

declare const light: 'red' | 'green';

if (light !== 'red' && light !== 'green') assertNever(light);
expectTypeOf(assertNever).toExtend<(value: never) => never>();
// @ts-expect-error an index is no message
export const noneLeft = (rest: never[]): void => rest.forEach(assertNever);
// @ts-expect-error 'green' is left
if (light !== 'red') assertNever(light);
