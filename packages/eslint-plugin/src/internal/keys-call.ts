import type { Node, TypedFile } from './context.js';
import { asMethodCall, type MethodCall } from './method-call.js';
import { isBuiltIn } from './origin.js';

/** The parts of `node`, if it calls the built-in `Object.keys` or `Object.entries`. */
export function asKeysCall(file: TypedFile, node: Node): MethodCall | undefined {
  const call = asMethodCall(node, 'keys', 'entries');
  return call?.args.length === 1 && isBuiltIn(file, file.symbolOf(call.method), ['ObjectConstructor'])
    ? call
    : undefined;
}
