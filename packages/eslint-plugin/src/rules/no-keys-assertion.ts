import ts from 'typescript';
import { CAST, claimsMore, lastCast, type Cast } from '../internal/casts.js';
import { typedFile, type Node, type Rule, type TypedFile } from '../internal/context.js';
import { asMethodCall, isReplaceable } from '../internal/method-call.js';
import { isBuiltIn } from '../internal/origin.js';
import type { Rewrite } from '../internal/rewrite.js';
import { suggest, USE_HELPER } from '../internal/suggest.js';
import { isMappedType, isTop, mayBe, membersOf } from '../internal/type-queries.js';

const rule: Rule<'declared' | 'open' | 'useHelper'> = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow casts of `Object.keys` and `Object.entries`' },
    hasSuggestions: true,
    schema: [],
    messages: {
      declared: 'Nothing ties this cast to the object. {{helper}} takes the keys from its type.',
      open: 'The type of this object does not say which keys it has. Give it one that does and use {{helper}}, or check each key with isMemberOf.',
      useHelper: USE_HELPER,
    },
  },
  create(context) {
    const file = typedFile(context);
    return {
      [CAST](cast: Cast) {
        const call = asMethodCall(cast.expression, 'keys', 'entries');
        const node = lastCast(cast);
        if (call?.args.length !== 1 || !isBuiltIn(file, file.symbolOf(call.method), ['ObjectConstructor']))
          return;
        if (!claimsMore(file, node)) return;

        const [object] = call.args;
        const name = `${call.name}Of`;
        const rewrite: Rewrite = {
          replaced: node,
          helper: { name, from: 'record-from-array' },
          args: [object],
        };
        const isDeclared = declaresKeys(file, object);
        context.report({
          node,
          messageId: isDeclared ? 'declared' : 'open',
          data: { helper: name },
          suggest: suggest(file, isDeclared && isReplaceable(call) ? rewrite : undefined),
        });
      },
    };
  },
};

export default rule;

/** Whether the type of `object` says more of its keys than that they are text. A type parameter may. */
function declaresKeys(file: TypedFile, object: Node): boolean {
  const isDeclared = (type: ts.Type): boolean =>
    mayBe(type, ts.TypeFlags.Instantiable) ||
    (!isTop(type) && !type.getStringIndexType() && (type.getProperties().length > 0 || isMappedType(type)));
  return membersOf(file.typeOf(object)).every(isDeclared);
}
