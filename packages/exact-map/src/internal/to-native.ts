import type { LooseMap } from './check-map.js';

/** A map that can be nested in another, and its class. */
type Nesting = LooseMap & { asMap(): unknown };
type NestingClass = (abstract new () => unknown) & { prototype: Pick<Nesting, 'asMap'> };

/** The maps whose conversion is under way. An override that calls `super.asMap()` may lead back to one of them. */
const unfinished = new Map<unknown, LooseMap>();

/** `root` as a native map, and likewise each map of the class `Base` within it, at any depth. */
export function toNative(root: LooseMap, Base: NestingClass): LooseMap {
  const copy: LooseMap = new Map();
  const converted = new Map<unknown, unknown>([[root, copy]]);
  // A queue, because the call stack ends at about 10,000 levels.
  const queue = [{ source: root, target: copy }];

  function convert(nested: Nesting): unknown {
    if (unfinished.has(nested)) return unfinished.get(nested);
    if (nested.asMap !== Base.prototype.asMap) return nested.asMap();
    const target: LooseMap = new Map();
    queue.push({ source: nested, target });
    return target;
  }

  unfinished.set(root, copy);
  try {
    for (const { source, target } of queue) {
      for (const [key, value] of source) {
        if (value instanceof Base && !converted.has(value)) converted.set(value, convert(value as Nesting));
        target.set(key, converted.has(value) ? converted.get(value) : value);
      }
    }
  } finally {
    unfinished.delete(root);
  }
  return copy;
}
