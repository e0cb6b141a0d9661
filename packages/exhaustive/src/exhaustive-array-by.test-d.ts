import { expectTypeOf } from 'expect-type';
import { exhaustiveArrayBy } from '@exactkit/exhaustive';

interface Shot {
  view: 'top' | 'left';
  tags: string[];
}
type Shape = { kind: 'dot' } | { kind: 'bar' | 'rod'; length: number };
declare const shot: Shot;

export const shots = exhaustiveArrayBy<Shot>()('view', [
  { view: 'top', tags: ['a'] },
  { view: 'left', tags: [] },
]);
expectTypeOf(shots[1].view).toEqualTypeOf<'left'>();
expectTypeOf(shots).toExtend<readonly Shot[]>();
exhaustiveArrayBy<Shape>()('kind', [{ kind: 'dot' }, { kind: 'bar', length: 1 }, { kind: 'rod', length: 2 }]);
exhaustiveArrayBy<Shot>({ allowRepeats: true })('view', [...shots, shot]);

// @ts-expect-error 'rod' is missing
exhaustiveArrayBy<Shape>()('kind', [{ kind: 'dot' }, { kind: 'bar', length: 1 }]);
// @ts-expect-error 'top' is repeated
exhaustiveArrayBy<Shot>()('view', [...shots, shots[0]]);
// @ts-expect-error neither view is certain
exhaustiveArrayBy<Shot>()('view', [shot, shot]);
// @ts-expect-error an item lacks its tags
exhaustiveArrayBy<Shot>()('view', [{ view: 'top' }, shots[1]]);
// @ts-expect-error no such field
exhaustiveArrayBy<Shot>()('veiw', shots);

export const annotated: readonly Shot[] = exhaustiveArrayBy<Shot>()('view', [
  { view: 'top', tags: [] },
  { view: 'left', tags: [] },
]);

// A callback in the list gets its parameters' types.
exhaustiveArrayBy<{ id: 'a'; format(size: number): string }>()('id', [
  { id: 'a', format: (size) => size.toFixed() },
]);
