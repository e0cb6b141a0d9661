import { hasPresent } from '@exactkit/guards';

class Booking {
  readonly #end: Date | null = new Date(0);

  isClosed(): boolean {
    // @ts-expect-error a private field is no key of its object
    return hasPresent(this, '#end') && this.#end !== null;
  }
}

new Booking().isClosed(); // => false
