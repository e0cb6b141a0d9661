import { AST_NODE_TYPES as Kind, ASTUtils, type TSESTree } from '@typescript-eslint/utils';
import { isTypeReference } from 'ts-api-utils';
import ts from 'typescript';
import type { Node, TypedFile } from '../context.js';
import { enclosingFunction, type AnyFunction } from '../tree.js';
import { propertyType } from '../type-queries.js';

/** The type that someone wrote for the place where `node` is passed, returned or assigned. One inferred from `node` is none. */
export function declaredAt(file: TypedFile, node: Node): ts.Type | undefined {
  const type = writtenAt(file, node);
  return type && type.flags & ts.TypeFlags.Instantiable ? file.checker.getBaseConstraintOfType(type) : type;
}

function writtenAt(file: TypedFile, node: Node): ts.Type | undefined {
  const { parent } = node;
  switch (parent?.type) {
    case Kind.CallExpression:
    case Kind.NewExpression:
      return parameterFor(file, parent, node);
    case Kind.ReturnStatement:
      return resultOf(file, enclosingFunction(parent));
    case Kind.ArrowFunctionExpression:
      return resultOf(file, parent);
    case Kind.YieldExpression:
      return parent.delegate ? undefined : yieldedBy(file, enclosingFunction(parent));
    case Kind.JSXExpressionContainer:
      return parent.parent.type === Kind.JSXAttribute ? propFor(file, parent.parent) : undefined;
    case Kind.VariableDeclarator:
      return parent.id.typeAnnotation && file.typeOf(parent.id.typeAnnotation.typeAnnotation);
    case Kind.AssignmentExpression:
      return parent.operator === '=' && parent.right === node && parent.left.type === Kind.MemberExpression
        ? file.typeOf(parent.left)
        : undefined;
    case Kind.ConditionalExpression:
      return parent.test === node ? undefined : declaredAt(file, parent);
    case Kind.ArrayExpression:
      return declaredAt(file, parent)?.getNonNullableType().getNumberIndexType();
    case Kind.Property: {
      const owner = declaredAt(file, parent.parent)?.getNonNullableType();
      const name = parent.value === node ? ASTUtils.getPropertyName(parent) : null;
      return owner && name !== null ? propertyType(file, owner, name) : undefined;
    }
    default:
      return undefined;
  }
}

function resultOf(file: TypedFile, owner: AnyFunction | undefined): ts.Type | undefined {
  const type =
    owner?.returnType && !owner.generator ? file.typeOf(owner.returnType.typeAnnotation) : undefined;
  return type && owner?.async ? file.checker.getAwaitedType(type) : type;
}

/** Every type that a generator can be declared with, such as `Iterable<Item>`, has the item as its first argument. */
function yieldedBy(file: TypedFile, owner: AnyFunction | undefined): ts.Type | undefined {
  const type = owner?.returnType && file.typeOf(owner.returnType.typeAnnotation);
  return type && isTypeReference(type) ? file.checker.getTypeArguments(type).at(0) : undefined;
}

/** The type that a function component declares for a prop. */
function propFor(file: TypedFile, { name, parent }: TSESTree.JSXAttribute): ts.Type | undefined {
  const signatures = file.typeOf(parent.name).getCallSignatures();
  const props = signatures.length === 1 ? signatures[0].parameters.at(0) : undefined;
  return props && propertyType(file, file.checker.getTypeOfSymbol(props), file.source.getText(name));
}

/** An assertion may only pick an overload, and the standard library takes far more than it declares. */
function parameterFor(
  file: TypedFile,
  call: TSESTree.CallExpression | TSESTree.NewExpression,
  argument: Node,
): ts.Type | undefined {
  const position = call.arguments.findIndex((each) => each === argument || each.type === Kind.SpreadElement);
  const callee = file.typeOf(call.callee).getNonNullableType();
  const isNew = call.type === Kind.NewExpression || call.callee.type === Kind.Super;
  const signatures = isNew ? callee.getConstructSignatures() : callee.getCallSignatures();
  if (call.arguments[position] !== argument || signatures.length !== 1) return undefined;

  const { parameters } = signatures[0];
  const parameter = parameters.at(Math.min(position, parameters.length - 1));
  const declaration = parameter?.valueDeclaration;
  if (!declaration || !ts.isParameter(declaration) || declaration.initializer) return undefined;
  const source = declaration.getSourceFile();
  if (file.program.isSourceFileDefaultLibrary(source) || source.fileName.includes('/@types/node/'))
    return undefined;
  const type = file.checker.getTypeOfSymbol(parameter);
  return declaration.dotDotDotToken ? type.getNumberIndexType() : type;
}
