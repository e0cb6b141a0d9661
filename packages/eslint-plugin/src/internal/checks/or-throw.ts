import type { Assertion } from '../casts.js';
import type { TypedFile } from '../context.js';
import type { Offer } from '../offers.js';
import { labelFor } from '../rewrite.js';
import { isDereferenced } from '../usage.js';
import { mayCheck } from './may-check.js';

/** `orThrow(value)` for an assertion that there is a value. It is a fix only where the next operation would have thrown. */
export function withOrThrow(file: TypedFile, assertion: Assertion): Offer | undefined {
  if (!mayCheck(file, assertion)) return undefined;
  return {
    replaced: assertion,
    helper: { name: 'orThrow', from: 'guards' },
    args: [assertion.expression, ...labelFor(file, assertion.expression)],
    fixedIn: isDereferenced(assertion) ? 'migration' : undefined,
  };
}
