import fs from 'node:fs';
import path from 'node:path';
import { libraries, packagesIn, type Package } from '@exactkit/catalog';
import { installLines, tarballOf } from '../../scripts/release/install-lines.js';
import { tsc } from '@exactkit/compilers';
import { root } from '@exactkit/processes';
import { fencesIn } from '@exactkit/samples';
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

const [setUp] = fencesIn(
  fs.readFileSync(path.join(named('eslint-plugin').folder, 'README.md'), 'utf8'),
  'sh',
);

test.each([
  ['the oldest of its peers', 'npm install -D eslint@9.0.0 typescript@5.0.4 typescript-eslint@8.76.0'],
  ['the newest', 'npm install -D eslint@10.17.0 typescript@6.0.3 typescript-eslint@8.76.0'],
  [
    'TypeScript 7, set up as its README says',
    `npm install -D typescript@7\n${setUp}\nnpx tsc --version | grep 'Version 7'`,
  ],
])('the plugin works beside %s', async (_name, script) => {
  const project = emptyProject(scratch);
  const write = (file: string, text: string) => {
    fs.writeFileSync(path.join(project, file), text);
  };
  await shell(project, script, 'npm 11');
  for (const slug of ['eslint-plugin', 'exact-map']) await install(project, named(slug), 'npm 11');

  const readme = fs.readFileSync(
    path.join(project, 'node_modules/@exactkit/eslint-plugin/README.md'),
    'utf8',
  );
  write('eslint.config.mjs', fencesIn(readme, 'js')[0]);
  write(
    'tsconfig.json',
    JSON.stringify({ compilerOptions: { strict: true, target: 'es2022', module: 'nodenext', noEmit: true } }),
  );
  write(
    'main.ts',
    `export const size = (lists: Map<string, string[]>) => lists.get('a')!.length;
export const time = (value: unknown, name?: string) => (value as Date).getTime() + name!.length;
export const keys = Object.keys({ a: 1 }) as 'a'[], has = (name: string) => new Set(keys).has(name as 'a');
export const table = keys.reduce((all, key) => ({ ...all, [key]: 1 }), {} as Record<'a', number>);
`,
  );

  const output = await shell(project, 'npx eslint --fix || true');
  for (const kind of ['keys', 'membership', 'record', 'nullish', 'narrowing'])
    expect(output).toContain(`@exactkit/no-${kind}-assertion`);
  expect(fs.readFileSync(path.join(project, 'main.ts'), 'utf8')).toContain("getOrThrow(lists, 'a').length");
  expect(await tsc('7.1', [], project)).toEqual({ ok: true, output: '' });
  expect(
    await shell(project, `node -p "require('@exactkit/eslint-plugin').configs.recommended.name"`),
  ).toContain('recommended');
});
