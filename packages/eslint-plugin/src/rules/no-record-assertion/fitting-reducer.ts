import { AST_NODE_TYPES as Kind } from '@typescript-eslint/utils';
import type ts from 'typescript';
import type { Node, TypedFile } from '../../internal/context.js';
import type { MethodCall } from '../../internal/method-call.js';
import { stepOf, type Callback, type Step } from './reduce-step.js';
import { arrow, type Piece, type Rewrite } from '../../internal/rewrite.js';
import { nodesIn } from '../../internal/tree.js';
import { itemOf, keepsValueType } from './value-types.js';

/** The call of a reducer that does what `reduce` does, if its callback is one that `stepOf` knows. */
export function fittingReducer(file: TypedFile, reduce: MethodCall): Rewrite | undefined {
  const [callback] = reduce.args;
  if (callback.type !== Kind.ArrowFunctionExpression && callback.type !== Kind.FunctionExpression)
    return undefined;
  const step = stepOf(file, callback);
  if (!step) return undefined;
  if (
    !keepsValueType(
      file,
      reduce.node,
      step.does === 'group' ? 'list of' : 'one',
      storedBy(file, reduce, step),
    )
  )
    return undefined;

  const isItem = (node: Node): boolean =>
    node.type === Kind.Identifier && node.name === parameterText(file, callback, 1);
  const selector = (body: Node): Piece[] =>
    body.type === Kind.MemberExpression &&
    !body.computed &&
    body.property.type === Kind.Identifier &&
    isItem(body.object)
      ? [`'${body.property.name}'`]
      : functionOf(file, callback, body);
  const call = (name: string, ...args: Piece[][]): Rewrite => ({
    replaced: reduce.node,
    helper: { name, from: 'record-from-array' },
    args: [reduce.receiver, ...args.flatMap((arg) => [', ', ...arg])],
  });

  if (step.does !== 'store') return call(`${step.does}By`, selector(step.key));
  if (isItem(step.key)) return call('fromKeys', functionOf(file, callback, step.value));
  if (isItem(step.value)) return call('keyBy', selector(step.key));
  return call('toRecord', selector(step.key), selector(step.value));
}

/** The type that a reducer infers for what `step` stores. */
function storedBy(file: TypedFile, reduce: MethodCall, step: Step): ts.Type | undefined {
  if (step.does !== 'store')
    return step.does === 'group' ? itemOf(file, reduce.receiver) : file.checker.getNumberType();
  const type = file.typeOf(step.value);
  return step.value.type === Kind.Literal ? file.checker.getBaseTypeOfLiteralType(type) : type;
}

/** A parameter as written, without its type. */
function parameterText({ source }: TypedFile, callback: Callback, position: number): string | undefined {
  const parameter = callback.params.at(position);
  if (!parameter) return undefined;
  const annotation = 'typeAnnotation' in parameter ? parameter.typeAnnotation : undefined;
  return source.text.slice(parameter.range[0], annotation?.range[0] ?? parameter.range[1]);
}

/** `(item, index) => body`, with only the parameters that it needs. */
function functionOf(file: TypedFile, callback: Callback, body: Node): Piece[] {
  const namesIn = (node: Node): string[] =>
    nodesIn(file, node).flatMap((part) => (part.type === Kind.Identifier ? part.name : []));
  const used = namesIn(body);
  const isUsed = (position: number): boolean =>
    callback.params
      .slice(position, 3)
      .flatMap(namesIn)
      .some((name) => used.includes(name));
  const parameters = [1, 2].filter(isUsed).map((position) => parameterText(file, callback, position));
  return arrow(parameters.join(', '), body, file);
}
