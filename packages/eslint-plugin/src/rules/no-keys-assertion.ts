import { assertionRule } from '../internal/assertion-rule.js';
import { CAST, claimsMore, lastCast, type Cast } from '../internal/casts.js';
import type { Rule } from '../internal/create-rule.js';
import { asKeysCall } from '../internal/built-in-calls.js';
import { isReplaceable } from '../internal/method-call.js';
import type { Offer } from '../internal/offers.js';
import { declaresKeys } from '../internal/type-queries.js';
import { fitOf } from './no-keys-assertion/fit.js';

const rule: Rule = assertionRule({
  name: 'no-keys-assertion',
  description: 'Disallow casts of `Object.keys` and `Object.entries`',
  config: 'recommended',
  messages: {
    keysAsserted: 'Nothing ties this cast to the object. {{helper}} takes the keys from its type.',
    keysUndeclared:
      'The type of this object does not say which keys it has. Give it one that does and use {{helper}}, or check each key with isMemberOf.',
  },
  find(file, report) {
    return {
      [CAST](cast: Cast) {
        const call = asKeysCall(file, cast.expression);
        const node = lastCast(cast);
        if (!call || !claimsMore(file, node)) return;

        const [object] = call.args;
        const name = `${call.name}Of`;
        const isDeclared = declaresKeys(file, object);
        const fit = isDeclared && isReplaceable(call) ? fitOf(file, call, node) : undefined;
        const offer: Offer = {
          replaced: node,
          helper: { name, from: 'record-from-array' },
          args: [object],
          fixedIn: fit === 'same' ? 'migration' : undefined,
        };
        report({
          node,
          messageId: isDeclared ? 'keysAsserted' : 'keysUndeclared',
          data: { helper: name },
          offer: fit && offer,
        });
      },
    };
  },
});

export default rule;
