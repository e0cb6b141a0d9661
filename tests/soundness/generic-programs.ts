import { branches, check, guard } from './guards-programs.js';
import type { Random } from './random.js';
import { anyType, expression, key, objectType, sample, union } from './samples.js';

/** Our calls inside a generic function. Values are probed there, by their constraints, and again as results. */
export function genericProgram(random: Random): string {
  const members = random.several(1, 3, () =>
    random.chance(70) ? objectType(random, 0) : anyType(random, 1),
  );
  const bound = union(members);
  const argument = expression(random, random.pick([bound, random.pick(members)]));
  const parameter = random.chance(80) ? `Value extends ${bound.type}` : 'Value';

  const [id, payload] = [key(random), anyType(random, 0)];
  const row = sample(
    `{ id: ${id.type}; v: ${payload.type} }`,
    `{ id: ${random.pick(id.values)}, v: ${random.pick(payload.values)} }`,
  );
  const selector = random.pick(["'id'", '(row) => row.id', 'idOf']);
  const reduced = random.pick([
    ...['keyBy', 'groupBy', 'countBy'].map((name) => `${name}(rows, ${selector})`),
    ...['keyToMap', 'groupToMap'].map((name) => `[...${name}(rows, ${selector})]`),
    `toRecord(rows, ${selector}, ${random.pick(["'v'", 'given'])})`,
    'fromEntries(rows.map((row) => [row.id, row]))',
  ]);

  return random.either(
    () => `(<${parameter}>(value: Value) => { ${branches(check(random), check(random))} })(${argument});`,
    // On `Value | null`, any predicate that passes both may keep only `null`: see "`T | Other`" on the limits page.
    () =>
      `(<${parameter}>(value: Value | null) => { if (${check(random).replaceAll('isDefined', 'isPresent')}) probe(value); else probe(value); })(${random.pick([argument, 'null'])});`,
    () => `probe((<${parameter}>(value: Value) => (${check(random)} ? [value] : []))(${argument}));`,
    () =>
      `(<${parameter}>(values: (Value | undefined)[]) => { for (const value of values.filter(${random.pick(['isDefined', 'isPresent'])})) if (${check(random)}) probe(value); else probe(value); })<${bound.type}>([${argument}]);`,
    () =>
      `probe((<${parameter}>(values: Value[]) => [values.filter(${guard(random, 1)}), partition(values, ${guard(random, 1)})] as const)([${argument}]));`,
    () =>
      `const idOf = <Row extends { id: PropertyKey }>(row: Row): Row['id'] => row.id;
      probe((<Row extends ${row.type}>(rows: Row[]) => { const result = ${reduced}; probe(result); return result; })(given<${row.type}[]>([${random.pick(['', row.values[0]])}])));`,
  );
}
