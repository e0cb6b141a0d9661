// Inference goes through both branches of a conditional type, also one that will never be chosen.

declare function hinted<Hint, Call = 'call'>(value: Call extends 'never' ? [Hint] : unknown): Hint;

export const length: number = hinted(['word']).length;
