// Inference into an indexed mapped type is made twice: from the argument's type, and then from the constraint of that
// type if it is a union. The second is the only way for a signature to learn that constraint.

type Hidden<Type> = [Type][Type extends unknown ? 0 : never];
declare function constraintOf<Value, Constraint = Value, Call extends string = 'call'>(
  value: Value &
    { [_ in Hidden<Call>]: Constraint | (Hidden<Call> extends 'never' ? unknown : unknown) }[Hidden<Call>],
): (member: Constraint) => void;

export function takesAnyMember<Pet extends { kind: 'cat' } | { kind: 'dog' }>(pet: Pet): void {
  const take = constraintOf(pet);
  take({ kind: 'dog' });
  // @ts-expect-error it is no member
  take({ kind: 'cow' });
}
