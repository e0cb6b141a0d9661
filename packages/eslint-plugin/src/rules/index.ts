import noInferredPredicate from './no-inferred-predicate.js';
import noKeysAssertion from './no-keys-assertion.js';
import noMapAssertion from './no-map-assertion.js';
import noMembershipAssertion from './no-membership-assertion.js';
import noNarrowingAssertion from './no-narrowing-assertion.js';
import noNullishAssertion from './no-nullish-assertion.js';
import noRecordAssertion from './no-record-assertion.js';
import noStaleProof from './no-stale-proof.js';

/** Every rule, in the order of the tables in the docs. */
export const typedRules = {
  'no-map-assertion': noMapAssertion,
  'no-keys-assertion': noKeysAssertion,
  'no-membership-assertion': noMembershipAssertion,
  'no-record-assertion': noRecordAssertion,
  'no-stale-proof': noStaleProof,
  'no-inferred-predicate': noInferredPredicate,
  'no-nullish-assertion': noNullishAssertion,
  'no-narrowing-assertion': noNarrowingAssertion,
};
