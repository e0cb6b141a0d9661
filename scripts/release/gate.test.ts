import { expect, test } from 'vitest';
import { releaseFault } from './gate.js';

const source = 'packages/guards/src/one.ts';

test.each<[change: string, version: string, files: string[], exports: string[], needed?: string]>([
  ['a change to the code', '0.1.0', [source], ['one'], 'patch'],
  ['the same as a patch', '0.1.1', [source], ['one']],
  ['the same with an older version', '0.0.9', [source], ['one'], 'patch'],
  ['tests', '0.1.0', ['packages/guards/src/one.test.ts', 'packages/guards/src/one.test-d.ts'], ['one']],
  ['another package', '0.1.0', ['packages/exhaustive/src/one.ts'], ['one']],
  ['its README', '0.1.0', ['packages/guards/README.md'], ['one'], 'patch'],
  ['bundled code', '0.1.0', ['internal/checks/src/describe.ts'], ['one'], 'patch'],
  ['a bundled type', '0.1.0', ['packages/types/src/missing.ts'], ['one'], 'patch'],
  ['the build', '0.1.0', ['scripts/build/build-package.ts'], ['one'], 'patch'],
  ['a new export as a patch', '0.1.1', [source], ['one', 'two'], 'minor'],
  ['a new export as a minor', '0.2.0', [source], ['one', 'two']],
  ['a removed export as a minor', '0.2.0', [source], [], 'major'],
  ['a removed export as a major', '1.0.0', [source], []],
])('%s', (_change, version, files, exports, ...[needed]) => {
  const released = { version: '0.1.0', exports: ['one'] };
  const fault = releaseFault({ slug: 'guards', released, next: { version, exports }, files });
  expect(fault?.split(' ')[3]).toBe(needed);
});
