import { getOrInsert, getOrInsertComputed, getOrThrow } from '@exactkit/exact-map';
import { hasOwn, isKeyOf } from '@exactkit/guards';
import { enableMapSet, produce } from 'immer';
import { autorun, observable, runInAction } from 'mobx';
import { expect, test } from 'vitest';
import { computed, reactive, watchSyncEffect } from 'vue';

// A store keeps a copy or a proxy of what it is given, and a change counts only if it is made to that.

const inserts: [string, (tags: Map<string, string[]>) => string[]][] = [
  ['getOrInsert', (tags) => getOrInsert(tags, 'ann', [])],
  ['getOrInsertComputed', (tags) => getOrInsertComputed(tags, 'ann', () => [])],
];

test.each(inserts)('MobX keeps and reports what is added to the result of %s', (_name, insert) => {
  const tags = observable(new Map<string, string[]>());
  let seen: string | undefined;
  const stop = autorun(() => (seen = tags.get('ann')?.join()));
  runInAction(() => insert(tags).push('admin'));
  stop();
  expect([seen, [...getOrThrow(tags, 'ann')]]).toEqual(['admin', ['admin']]);
});

test.each(inserts)("Vue's watchers see what is added to the result of %s", (_name, insert) => {
  const tags = reactive(new Map<string, string[]>());
  let seen: string | undefined;
  const stop = watchSyncEffect(() => (seen = tags.get('ann')?.join()));
  insert(tags).push('admin');
  stop();
  expect(seen).toBe('admin');
});

test.each(inserts)(
  'Immer keeps what is added to the result of %s, and leaves the base alone',
  (_name, insert) => {
    enableMapSet();
    const add = (base: Map<string, string[]>, tag: string) =>
      produce(base, (draft) => void insert(draft).push(tag));
    const first = add(new Map(), 'admin');
    expect([add(first, 'owner').get('ann'), first.get('ann')]).toEqual([['admin', 'owner'], ['admin']]);
  },
);

test('what Vue computes from hasOwn or isKeyOf follows a key that is added', () => {
  const store = reactive<Record<string, number>>({});
  const answers = [computed(() => hasOwn(store, 'draft')), computed(() => isKeyOf(store, 'draft'))];
  expect(answers.map(({ value }) => value)).toEqual([false, false]);
  store.draft = 1;
  expect(answers.map(({ value }) => value)).toEqual([true, true]);
});
