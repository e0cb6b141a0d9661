import { AST_NODE_TYPES as Kind, ASTUtils } from '@typescript-eslint/utils';
import { isSymbolFlagSet, isTypeReference, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { isCast, uncast, type Assertion } from '../casts.js';
import type { Node, TypedFile } from '../context.js';
import { isTop, mayBe, propertyType } from '../type-queries.js';
import { allowsForAbsence, holderOf, isDereferenced, isWritten } from '../usage.js';
import { declaredAt } from './declared-type.js';
import { firstUse } from './first-use.js';

// An allowlist: syntax that is not named here does not need the claim.

/** What an assertion says. */
interface Claim {
  file: TypedFile;
  known: ts.Type;
  claimed: ts.Type;
  /** The members of `known` that it removes, other than `null` and `undefined`. */
  removed: ts.Type[];
}

const NULLISH: ts.TypeFlags = ts.TypeFlags.Null | ts.TypeFlags.VoidLike;
const ARITHMETIC = /^([-+*/%&|^<>]|\*\*|<<|>>>?)=?$/;

/** Whether the code would go wrong if `assertion` were false. */
export function needsClaim(file: TypedFile, assertion: Assertion): boolean {
  const [known, claimed] = [file.typeOf(uncast(assertion.expression)), file.typeOf(assertion)];
  const removed = unionConstituents(known).filter(
    (member) =>
      !mayBe(member, NULLISH) && (isTop(member) || !file.checker.isTypeAssignableTo(member, claimed)),
  );
  return isNeededAt({ file, known, claimed, removed: isCast(assertion) ? removed : [] }, assertion);
}

function isNeededAt(claim: Claim, node: Node): boolean {
  const { file, removed } = claim;
  if (isDereferenced(node))
    return removed.length === 0 || membersRead(file, node).some((name) => isNew(claim, name));
  if (isArithmetic(file, node)) return true;
  const declared = declaredAt(file, node);
  if (declared) return refusesAll(claim, declared);
  const variable = holderOf(file, node);
  const use = variable && firstUse(file, variable, node);
  return use != null && isNeededAt(claim, use);
}

/** The members that are read from `node`, but for those that the code only tests, has a default for, or writes. */
function membersRead(file: TypedFile, { parent }: Node): (string | null)[] {
  if (parent?.type === Kind.MemberExpression)
    return allowsForAbsence(file, parent) || isWritten(parent) ? [] : [ASTUtils.getPropertyName(parent)];
  if (parent?.type !== Kind.VariableDeclarator || parent.id.type !== Kind.ObjectPattern) return [];
  return parent.id.properties.map((each) =>
    each.type === Kind.Property && each.value.type !== Kind.AssignmentPattern
      ? ASTUtils.getPropertyName(each)
      : null,
  );
}

/** Whether only the claimed type is sure to have the member. What a class inherits, its sibling classes have too. */
function isNew({ file, claimed, removed }: Claim, name: string | null): boolean {
  const member = name === null ? undefined : file.checker.getApparentType(claimed).getProperty(name);
  if (name === null || !member || isSymbolFlagSet(member, ts.SymbolFlags.Optional)) return false;
  const isClass = (claimed.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Value;
  const bases = isClass ? ((isTypeReference(claimed) ? claimed.target : claimed).getBaseTypes() ?? []) : [];
  const has = (type: ts.Type): boolean => propertyType(file, type, name) !== undefined;
  return !removed.every(has) && !bases.some(has);
}

/** Whether `node` is an operand of arithmetic or of `<` and its kin. With a string, `+` only prints it. */
function isArithmetic(file: TypedFile, { parent }: Node): boolean {
  if (parent?.type === Kind.UnaryExpression) return parent.operator === '-' || parent.operator === '~';
  if (parent?.type !== Kind.BinaryExpression && parent?.type !== Kind.AssignmentExpression) return false;
  return (
    ARITHMETIC.test(parent.operator) &&
    !mayBe(file.typeOf(parent), ts.TypeFlags.StringLike | ts.TypeFlags.Any)
  );
}

/** Whether `declared` takes nothing that the claim removes. Code that takes `undefined` is likely to take `null` too. */
function refusesAll({ file: { checker }, known, claimed, removed }: Claim, declared: ts.Type): boolean {
  const fits = (source: ts.Type, target: ts.Type): boolean => checker.isTypeAssignableTo(source, target);
  if (isTop(declared)) return false;
  const mayBeAbsent = removed.length === 0 || isTop(known) || mayBe(known, NULLISH);
  if (mayBeAbsent && mayBe(declared, NULLISH)) return false;
  const takesSome = (type: ts.Type): boolean =>
    (!isTop(type) && fits(type, declared)) ||
    unionConstituents(declared).some(
      (taken) => !mayBe(taken, NULLISH) && fits(taken, type) && !fits(taken, claimed),
    );
  return !removed.some(takesSome);
}
