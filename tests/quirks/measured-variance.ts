// The compiler measures variance member by member, and stops at the first that differs. A conditional type on the
// parameter differs while it is measured, and never for known types. After a mapped type with `-?`, the result is
// marked as unreliable, so known types are then compared by their members. `in out` would prevent that.

interface Box<Item> {
  readonly compared?: { [_ in Extract<keyof Item, never>]-?: never };
  readonly measured?: [never] extends [Item] ? 0 : 1;
  readonly item: Item;
}

export const known = (box: Box<1>): Box<number> => box;
// @ts-expect-error while generic, the conditional types differ
export const generic = <Wide, Narrow extends Wide>(box: Box<Narrow>): Box<Wide> => box;
