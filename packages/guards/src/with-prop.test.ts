import { expect, test } from 'vitest';
import { isString, withProp } from './index.js';

test('filters as hasProp does', () => {
  const rows = [{ id: 'a' }, { id: 1 }, null];
  expect(rows.filter(withProp('id'))).toEqual([{ id: 'a' }, { id: 1 }]);
  expect(rows.filter(withProp('id', isString))).toEqual([{ id: 'a' }]);
});
