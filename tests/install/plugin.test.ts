import fs from 'node:fs';
import path from 'node:path';
import { tsc } from '@exactkit/compilers';
import { root } from '@exactkit/processes';
import { fencesIn } from '@exactkit/samples';
import { expect, test } from 'vitest';
import { named, packedTarballs } from './packed.js';
import { emptyProject, shell } from './user.js';

// The configs and commands of the plugin's docs, run as they are written.

const { scratch, install } = packedTarballs();
const [readme, guide, moving] = [
  'packages/eslint-plugin/README.md',
  'apps/docs/pages/guide/eslint-plugin.md',
  'apps/docs/pages/guide/moving-a-codebase.md',
].map((file) =>
  fs
    .readFileSync(path.join(root, file), 'utf8')
    .replace(/^ {3}```[^]*?```/gm, (block) => block.replace(/^ {3}/gm, '')),
);
const blockWith = (page: string, text: string, info = 'js') =>
  fencesIn(page, info).filter((code) => code.includes(text))[0];

const NEWEST = 'npm install -D eslint@10.17.0 typescript@6.0.3 typescript-eslint@8.76.0';

/** A project with the README's config, in which `script` has run, and the plugin and `slugs` are installed. */
async function projectWith(script: string, slugs: string[], files: Record<string, string>) {
  const project = emptyProject(scratch);
  await shell(project, script, 'npm 11');
  for (const slug of ['eslint-plugin', ...slugs]) await install(project, named(slug), 'npm 11');
  const compilerOptions = { strict: true, target: 'es2022', module: 'nodenext', noEmit: true };
  const all = {
    'eslint.config.mjs': fencesIn(readme, 'js')[0],
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
    ...files,
  };
  fs.mkdirSync(path.join(project, 'src'));
  for (const [file, text] of Object.entries(all)) fs.writeFileSync(path.join(project, file), text);
  return { project, read: (file: string) => fs.readFileSync(path.join(project, file), 'utf8') };
}

test.each([
  ['the oldest of its peers', 'npm install -D eslint@9.0.0 typescript@5.4.5 typescript-eslint@8.76.0'],
  ['the newest', NEWEST],
  [
    'TypeScript 7, set up as its README says',
    `npm install -D typescript@7\n${fencesIn(readme, 'sh')[0]}\nnpx tsc --version | grep 'Version 7'`,
  ],
])('the plugin works beside %s', async (_name, script) => {
  const { project, read } = await projectWith(script, ['exact-map'], {
    'vite.config.ts': 'export default { base: process.env.BASE! };\n',
    'src/main.ts': `export const size = (lists: Map<string, string[]>) => lists.get('a')!.length;
export const time = (value: unknown, name?: string) => (value as Date).getTime() + name!.length;
export const keys = Object.keys({ a: 1 }) as 'a'[], has = (name: string) => new Set(keys).has(name as 'a');
export const table = keys.reduce((all, key) => ({ ...all, [key]: 1 }), {} as Record<'a', number>);
`,
  });

  const output = await shell(project, 'npx eslint --fix || true');
  for (const kind of ['keys', 'membership', 'record', 'nullish', 'narrowing'])
    expect(output).toContain(`@exactkit/no-${kind}-assertion`);
  expect(output).toContain('Install @exactkit/guards first');
  expect(output).not.toContain('vite.config.ts');
  expect(read('src/main.ts')).toContain("getOrThrow(lists, 'a').length");
  expect(await tsc('7.1', [], project)).toEqual({ ok: true, output: '' });
  expect(
    await shell(project, `node -p "require('@exactkit/eslint-plugin').configs.recommended.name"`),
  ).toContain('recommended');
});

const script = `const lists = new Map<string, string[]>();
const size = (key: string) => lists.get(key)!.length;`;

test.each([
  [
    'vue',
    'vue-eslint-parser@10.5.1',
    `<template><p>{{ size('a') }}</p></template>\n<script setup lang="ts">\n${script}\n</script>\n`,
    1,
  ],
  [
    'svelte',
    'svelte-eslint-parser@1.13.0 svelte@5.63.0',
    `<script lang="ts">\n${script}\n</script>\n{#if lists.has('a')}<p>{lists.get('a')!.length}</p>{/if}\n`,
    2,
  ],
])(
  'the config for %s fixes a component, and puts the import in its script',
  async (kind, parser, component, reads) => {
    const { project, read } = await projectWith(`${NEWEST} ${parser}`, ['exact-map'], {
      'eslint.config.mjs': blockWith(guide, `${kind}-eslint-parser`),
      [`src/List.${kind}`]: component,
    });
    await shell(project, 'npx eslint --fix');
    const fixed = read(`src/List.${kind}`);
    expect(fixed).toMatch(/lang="ts">\nimport \{ getOrThrow \} from .@exactkit\/exact-map.;\n/);
    expect(fixed.match(/getOrThrow\(lists, /g)).toHaveLength(reads);
  },
);

test('a prop of a component gets a check only if it is required', async () => {
  const { project, read } = await projectWith(NEWEST, ['guards'], {
    'eslint.migrate.mjs': blockWith(moving, 'configs.migrate'),
    'tsconfig.json': JSON.stringify({
      compilerOptions: { strict: true, module: 'nodenext', jsx: 'preserve' },
    }),
    'src/card.tsx': `declare function Card<Extra>(props: { title: string; note?: string; extra: Extra }): null;
export const card = (a?: string, b?: string, c?: string) => <Card title={a!} note={b!} extra={c!} />;
`,
  });
  await shell(project, blockWith(moving, '--fix', 'sh'));
  expect(read('src/card.tsx')).toContain("<Card title={orThrow(a, 'a')} note={b!} extra={c!} />");
});

test('a codebase moves as the guide says, and a trial run lists every check that fails', async () => {
  const { project, read } = await projectWith(`${NEWEST} vitest@4.1.12`, ['exact-map', 'guards'], {
    'eslint.migrate.mjs': blockWith(moving, 'configs.migrate'),
    'trial.mjs': blockWith(moving, 'logging('),
    'vitest.config.mjs': blockWith(moving, 'alias'),
    'src/main.ts': `const list = (...items: string[]) => items.length;
export const count = (names: Map<1, string>, id: unknown, name?: string) => list(names.get(1)!, id as string, name!);
export const first = (names: Map<1, string>) => names.get(1)!;
`,
    'main.test.js': `import { expect, test } from 'vitest';
import { count } from './src/main.ts';
test('count', () => expect(count(new Map(), 2)).toBe(3));
`,
  });
  await shell(project, `${blockWith(moving, '--fix', 'sh').trim()} || true`);
  expect(read('src/main.ts')).toContain(
    "list(getOrThrow(names, 1), ensure(id, isString, 'id'), orThrow(name, 'name'))",
  );
  expect(await tsc('7.1', [], project)).toEqual({ ok: true, output: '' });

  await shell(project, 'npx vitest run');
  expect(read('failed-checks.log').match(/^\w+(?=:.*main\.ts:\d+)/gm)).toEqual([
    'getOrThrow',
    'ensure',
    'orThrow',
  ]);

  await expect(shell(project, 'npx eslint')).rejects.toThrow('no-map-assertion');
  await shell(project, `${blockWith(moving, '--suppress-all', 'sh')}npx eslint`);
});
