import { AST_NODE_TYPES as Kind } from '@typescript-eslint/utils';
import type { Node, TypedFile } from './context.js';
import { asMethodCall, type MethodCall } from './method-call.js';
import { isBuiltIn, isOurs, MAPS } from './origin.js';

/** The parts of `node`, if it calls the `get` of a built-in map or of one of ours. */
export function asMapGet(file: TypedFile, node: Node): MethodCall | undefined {
  const get = asMethodCall(node, 'get');
  if (get?.args.length !== 1 || get.receiver.type === Kind.Super) return undefined;
  const method = file.symbolOf(get.method);
  return isBuiltIn(file, method, MAPS) || isOurs(method) ? get : undefined;
}

/** The parts of `node`, if it calls the built-in `Object.keys` or `Object.entries`. */
export function asKeysCall(file: TypedFile, node: Node): MethodCall | undefined {
  const call = asMethodCall(node, 'keys', 'entries');
  return call?.args.length === 1 && isBuiltIn(file, file.symbolOf(call.method), ['ObjectConstructor'])
    ? call
    : undefined;
}
