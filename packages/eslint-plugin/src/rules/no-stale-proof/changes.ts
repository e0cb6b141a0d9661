import { AST_NODE_TYPES as Kind } from '@typescript-eslint/utils';
import type { Node } from '../../internal/context.js';
import { asMethodCall, type MethodCall } from '../../internal/method-call.js';

/** Something that a function does to `target`, and that may undo a check. */
export type Change = { node: Node; target: Node } & (
  | { does: 'step' | 'delete' | 'shorten' }
  | { does: 'assign'; value: Node }
  /** Without a key, it clears the map. */
  | { does: 'remove'; key: Node | undefined }
);

/** The change that `node` makes, by its syntax alone. */
export function changeOf(node: Node): Change | undefined {
  if (node.type === Kind.UpdateExpression) return { node, target: node.argument, does: 'step' };
  if (node.type === Kind.UnaryExpression)
    return node.operator === 'delete' ? { node, target: node.argument, does: 'delete' } : undefined;
  if (node.type === Kind.AssignmentExpression) {
    const assigns = ['=', '??=', '||=', '&&='].includes(node.operator);
    return {
      node,
      target: node.left,
      ...(assigns ? { does: 'assign', value: node.right } : { does: 'step' }),
    };
  }
  const removal = asMethodCall(node, 'delete', 'clear');
  if (removal) return { node, target: removal.receiver, does: 'remove', key: removal.args.at(0) };
  const shortening = asMethodCall(node, 'pop', 'shift', 'splice');
  return shortening && !keepsFirstItem(shortening)
    ? { node, target: shortening.receiver, does: 'shorten' }
    : undefined;
}

/** Whether the call is a `splice` that starts after the first item, removes nothing, or puts an item in. */
function keepsFirstItem({ name, args }: MethodCall): boolean {
  const [start, count] = args.map((arg) => (arg.type === Kind.Literal ? arg.value : undefined));
  const inserts = args.slice(2).some((arg) => arg.type !== Kind.SpreadElement);
  return name === 'splice' && ((typeof start === 'number' && start > 0) || count === 0 || inserts);
}
