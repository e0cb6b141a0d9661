/** The keys that a type shows as fields: the enumerable own ones, symbols too, and the getters of a class. */
export function fieldsOf(object: object): Set<PropertyKey> {
  const fields = new Set<PropertyKey>();
  const add = (holder: object, kind: 'enumerable' | 'get'): void => {
    for (const key of Reflect.ownKeys(holder))
      if (Reflect.getOwnPropertyDescriptor(holder, key)?.[kind]) fields.add(key);
  };
  add(object, 'enumerable');
  // The last prototype is some realm's `Object.prototype`, whose getter for `__proto__` is no field.
  let prototype = Reflect.getPrototypeOf(object);
  while (prototype && Reflect.getPrototypeOf(prototype)) {
    add(prototype, 'get');
    prototype = Reflect.getPrototypeOf(prototype);
  }
  return fields;
}
