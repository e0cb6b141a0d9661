// A conditional type waits only if the type that it checks is itself generic. An object with a generic property is not.
// If the object is sure to fit, as anything fits `| {}`, the type is worked out at once, with what could be inferred.

export function found<Item>(): 1 {
  type Boxes = [1] | (Item extends string ? [2] : never);
  const value = null as unknown as { of: Boxes } extends { of: [infer Found] } | {} ? Found : never;
  return value;
}
