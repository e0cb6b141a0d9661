import { toError } from '@exactkit/guards';
import { expectTypeOf } from 'expect-type';

declare const caught: unknown;

expectTypeOf(toError(caught)).toEqualTypeOf<Error>();
expectTypeOf([caught].map(toError)).toEqualTypeOf<Error[]>();
// @ts-expect-error nothing is known of its class
export const narrow: Error & { code: string } = toError(caught);
