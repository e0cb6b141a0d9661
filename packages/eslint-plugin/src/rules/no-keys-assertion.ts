import { assertionRule } from '../internal/assertion-rule.js';
import { CAST, claimsMore, lastCast, type Cast } from '../internal/casts.js';
import type { Rule } from '../internal/create-rule.js';
import { asKeysCall } from '../internal/keys-call.js';
import { isReplaceable } from '../internal/method-call.js';
import type { Rewrite } from '../internal/rewrite.js';
import { declaresKeys } from '../internal/type-queries.js';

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
        const rewrite: Rewrite = {
          replaced: node,
          helper: { name, from: 'record-from-array' },
          args: [object],
        };
        const isDeclared = declaresKeys(file, object);
        report({
          node,
          messageId: isDeclared ? 'keysAsserted' : 'keysUndeclared',
          data: { helper: name },
          rewrite: isDeclared && isReplaceable(call) ? rewrite : undefined,
        });
      },
    };
  },
});

export default rule;
