import { expectTypeOf } from 'expect-type';
import { hasPresent } from '@exactkit/guards';

declare const row: { id: 1 } | { id: null } | { id?: 2 | null };

if (hasPresent(row, 'id')) expectTypeOf(row.id).toEqualTypeOf<1 | 2>();
else expectTypeOf(row).toEqualTypeOf<{ id: null } | { id?: 2 | null }>();
// @ts-expect-error misspelt key
hasPresent(row, 'di');

export class Booking {
  #end: Date | null = null;
  get end(): Date | null {
    return this.#end;
  }
  time(): number {
    return hasPresent(this, 'end') ? this.end.getTime() : Number(this.#end);
  }
}
