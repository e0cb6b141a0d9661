import { AST_NODE_TYPES as Kind } from '@typescript-eslint/utils';
import type { Assertion } from '../casts.js';
import type { TypedFile } from '../context.js';
import type { Offer } from '../offers.js';
import { labelFor } from '../rewrite.js';
import { isDereferenced, unwrapped } from '../usage.js';
import { mayCheck } from './may-check.js';

export const PRESENCE_ASSERTED =
  'This asserts that the value is neither null nor undefined. Check that with orThrow, or handle its absence.';

/** `orThrow(value)` for an assertion that there is a value. It is a fix only where the next operation would have thrown. */
export function withOrThrow(file: TypedFile, assertion: Assertion): Offer | undefined {
  // Before a `!`, the compiler may read `options[key]` on a type parameter by its constraint. In a call it does not.
  const value = unwrapped(assertion);
  const isGenericRead =
    value.type === Kind.MemberExpression && value.computed && file.typeOf(value.object).isTypeParameter();
  if (isGenericRead || !mayCheck(file, assertion)) return undefined;
  return {
    replaced: assertion,
    helper: { name: 'orThrow', from: 'guards' },
    args: [assertion.expression, ...labelFor(file, assertion.expression)],
    fixedIn: isDereferenced(assertion) ? 'migration' : undefined,
  };
}
