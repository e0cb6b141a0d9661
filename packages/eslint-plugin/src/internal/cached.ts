/** `compute`, called once for each key. Rules ask the same thing at every report, and must stay linear in a file's size. */
export function cached<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const boxes = new WeakMap<Key, [Value]>();
  return (key) => {
    const box = boxes.get(key) ?? [compute(key)];
    boxes.set(key, box);
    return box[0];
  };
}
