import fs from 'node:fs';
import path from 'node:path';
import { tsc, testedVersions } from '@exactkit/compilers';
import { describe, expect, test } from 'vitest';
import { librarySources } from './support/sources.js';

// Each file in `quirks` explains one undocumented behaviour of the compiler that our types rely on, and shows it without
// them. The source refers to it as `(quirk: name)`.

const folder = path.join(import.meta.dirname, 'quirks');
const names = fs
  .readdirSync(folder)
  .filter((file) => file.endsWith('.ts'))
  .map((file) => path.basename(file, '.ts'));

describe.each(testedVersions)('TypeScript %s', (version) => {
  let compiled: ReturnType<typeof tsc> | undefined;
  test.each(names)('has the quirk %s', async (name) => {
    const { output } = await (compiled ??= tsc(version, [], folder));
    const others = names.filter((other) => other !== name);
    const errors = output
      .split(/\n(?=\S)/)
      .filter((error) => error && !others.some((other) => error.startsWith(`${other}.ts`)));
    expect(errors).toEqual([]);
  });
});

test('the source names exactly these quirks', () => {
  const named = [...librarySources.values()].flatMap((text) =>
    Array.from(text.matchAll(/quirk:[\s*/]+([\w-]+)/g), ([, name]) => name),
  );
  expect([...new Set(named)].sort()).toEqual(names.sort());
});
