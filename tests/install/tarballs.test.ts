import fs from 'node:fs';
import path from 'node:path';
import { installLines, libraries, packagesIn, tarballOf, type Package } from '@exactkit/catalog';
import { root, tsc } from '@exactkit/compilers';
import { beforeAll, describe, expect, test } from 'vitest';
import { clients, emptyProject, expectUsable, scratchFolder, setups, shell } from './user.js';

const scratch = scratchFolder();
const pathOf = (of: Package) => path.join(scratch, tarballOf(of));
const named = (wanted: string) => packagesIn().filter(({ slug }) => slug === wanted)[0];

beforeAll(() =>
  shell(
    root,
    `GITHUB_SERVER_URL=https://example.com GITHUB_REPOSITORY=us/kit pnpm run tarballs "${scratch}"`,
  ),
);

/** Copies a tarball into `project`, and installs it with the line that the docs give. */
async function install(project: string, of: Package, client: string) {
  fs.copyFileSync(pathOf(of), path.join(project, tarballOf(of)));
  const lines: Record<string, string> = installLines(of, false);
  await shell(project, lines[client.split(' ')[0]], client);
}

describe.each(packagesIn())('the tarball of $name', (each) => {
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

test.each(libraries())('$name works alone in an empty project', async (each) => {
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

test.each([
  ['9.39.5', '5.4.5'],
  ['10.17.0', '6.0.3'],
])('the plugin works by its README, on ESLint %s and TypeScript %s', async (eslint, typescript) => {
  const project = emptyProject(scratch);
  const write = (file: string, text: string) => {
    fs.writeFileSync(path.join(project, file), text);
  };
  await shell(project, `npm install -D eslint@${eslint} typescript@${typescript} typescript-eslint@8.76.0`);
  for (const slug of ['eslint-plugin', 'exact-map']) await install(project, named(slug), 'npm 11');

  const readme = fs.readFileSync(
    path.join(project, 'node_modules/@exactkit/eslint-plugin/README.md'),
    'utf8',
  );
  write('eslint.config.mjs', /```js\n(.*?)```/s.exec(readme)?.[1] ?? '');
  write(
    'tsconfig.json',
    JSON.stringify({ compilerOptions: { strict: true, module: 'nodenext', noEmit: true } }),
  );
  write('main.ts', "export const size = (lists: Map<string, string[]>) => lists.get('a')!.length;\n");

  await expect(shell(project, 'npx eslint')).rejects.toThrow('@exactkit/no-map-assertion');
  await shell(project, 'npx eslint --fix');
  expect(fs.readFileSync(path.join(project, 'main.ts'), 'utf8')).toContain("getOrThrow(lists, 'a').length");
  expect(await tsc('7.1', [], project)).toEqual({ ok: true, output: '' });
  expect(
    await shell(project, `node -p "require('@exactkit/eslint-plugin').configs.recommended.name"`),
  ).toContain('recommended');
});
