import fs from 'node:fs';
import path from 'node:path';
import { libraries, packages } from '@exactkit/catalog';
import { root } from '@exactkit/processes';
import { describe, expect, test } from 'vitest';
import { named, packedTarballs } from './packed.js';
import { clients, emptyProject, expectUsable, setups, shell } from './user.js';

const { scratch, pathOf, install } = packedTarballs();

describe.each(packages)('the tarball of $name', (each) => {
  test('holds only what a user needs', async () => {
    const files = (await shell(scratch, `tar -tzf "${pathOf(each)}"`)).trim().replaceAll('package/', '');
    expect(files.split('\n').sort()).toEqual([
      'LICENSE',
      'README.md',
      'dist/index.cjs',
      'dist/index.d.cts',
      'dist/index.d.ts',
      'dist/index.js',
      'package.json',
    ]);
  });

  test('has a manifest for installers', async () => {
    const manifest = JSON.parse(
      await shell(scratch, `tar -xzOf "${pathOf(each)}" package/package.json`),
    ) as object;
    expect(manifest).toMatchObject({
      sideEffects: false,
      license: 'MIT',
      repository: { url: 'git+https://example.com/us/kit.git', directory: `packages/${each.slug}` },
      homepage: `https://example.com/us/kit/tree/main/packages/${each.slug}#readme`,
      bugs: { url: 'https://example.com/us/kit/issues' },
    });
    expect(Object.keys(manifest).filter((field) => /dependencies$|^scripts$/i.test(field))).toEqual(
      each.slug === 'eslint-plugin' ? ['dependencies', 'peerDependencies'] : [],
    );
  });

  test('passes publint and attw', async () => {
    const check = (command: string) =>
      shell(scratch, `"${path.join(root, 'tests/node_modules/.bin')}"/${command} "${pathOf(each)}"`);
    expect(await check('publint run --strict')).toContain('All good');
    expect(await check('attw')).toContain('No problems found');
  });
});

test.each(libraries)('$name works alone in an empty project', async (each) => {
  const project = emptyProject(scratch);
  await install(project, each, 'npm 11');
  expect(fs.readdirSync(path.join(project, 'node_modules/@exactkit'))).toEqual([each.slug]);
  await expectUsable(project, [each]);
});

test.each(Object.keys(clients))('%s installs a tarball under its real name', async (client) => {
  const project = emptyProject(scratch);
  await install(project, named('guards'), client);
  await expectUsable(project, [named('guards')], { within: setups.slice(0, 1) });
});
