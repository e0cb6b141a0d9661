/** A seeded source of choices. */
export class Random {
  constructor(private state: number) {}

  /** A whole number from 0 to `limit - 1`, from the high bits of a linear congruential generator. */
  below(limit: number): number {
    this.state = (Math.imul(this.state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * limit);
  }

  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  /** Runs one of `choices`. */
  either<Result>(...choices: (() => Result)[]): Result {
    return this.pick(choices)();
  }

  several<Item>(least: number, most: number, make: () => Item): Item[] {
    return Array.from({ length: least + this.below(most - least + 1) }, make);
  }

  /** Some of `items`, each at most once, in any order. */
  some<Item>(items: readonly Item[], least: number, most: number): Item[] {
    const left = [...items];
    return this.several(
      Math.min(least, left.length),
      Math.min(most, left.length),
      () => left.splice(this.below(left.length), 1)[0],
    );
  }
}
