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
].map((file) => fs.readFileSync(path.join(root, file), 'utf8'));
const blockWith = (page: string, text: string, info = 'js') =>
  fencesIn(page, info).filter((code) => code.includes(text))[0];

const NEWEST = 'npm install -D eslint@10.17.0 typescript@6.0.3 typescript-eslint@8.76.0';
const SVELTE = 'svelte-eslint-parser@1.13.0 svelte@5.63.0';

/** A project with the README's config, in which `script` has run, and the plugin and `slugs` are installed. */
async function projectWith(script: string, slugs: string[], files: Record<string, string>) {
  const project = emptyProject(scratch);
  await shell(project, script, 'npm 11');
  for (const slug of ['eslint-plugin', ...slugs]) await install(project, named(slug), 'npm 11');
  const compilerOptions = { strict: true, target: 'es2022', module: 'nodenext', noEmit: true };
  const all = {
    'eslint.config.mjs': fencesIn(readme, 'js')[0],
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
    // No tsconfig includes these two.
    'vite.config.ts': 'export default { base: process.env.BASE! };\n',
    'main.test.ts': 'export const first = [1].at(0)!;\n',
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
  expect(output).not.toContain('Parsing error');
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
    SVELTE,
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

test('the config for Svelte keeps a component reactive', async () => {
  const component = `<script lang="ts">
  export let user: { name: string } | undefined, other: typeof user;
  const rename = () => { user!.name = other!.name.trim(); };
</script>
<input bind:value={other!.name} on:change={rename} />
`;
  const { project, read } = await projectWith(`${NEWEST} ${SVELTE}`, ['guards'], {
    'eslint.config.mjs': blockWith(guide, 'svelte-eslint-parser').replace(
      'configs.strict',
      'configs.migrate',
    ),
    'src/Name.svelte': component,
  });
  await shell(project, 'npx eslint --fix || true');
  expect(read('src/Name.svelte')).toContain('user!.name = orThrow(other).name.trim();');
  expect(read('src/Name.svelte')).toContain('bind:value={other!.name}');
});

test('a project on es2026 is linted with the entry that the guide adds', async () => {
  const entry = /\[(.*)\]/s.exec(blockWith(guide, 'tsgo'))?.[1] ?? '';
  const { project, read } = await projectWith(fencesIn(readme, 'sh')[0], ['exact-map'], {
    'eslint.config.mjs': fencesIn(readme, 'js')[0].replace(/\];\s*$/, `${entry}];`),
    'tsconfig.json': JSON.stringify({
      compilerOptions: { target: 'es2026', module: 'nodenext' },
      include: ['src'],
    }),
    'src/main.ts': `${script}\nexport const rest = (name?: string) => [size, name!, Object.keys({ a: 1 }) as 'a'[]];`,
  });
  expect(await shell(project, 'npx eslint --fix || true')).toMatch(
    /no-nullish-assertion[^]+no-keys-assertion/,
  );
  expect(read('src/main.ts')).toContain('getOrThrow(lists, key).length');
});

test('a codebase moves as the guide says', async () => {
  const { project, read } = await projectWith(NEWEST, ['exact-map', 'guards'], {
    'eslint.unneeded.mjs': blockWith(moving, 'no-unnecessary-type-assertion'),
    'eslint.migrate.mjs': blockWith(moving, 'configs.migrate'),
    'src/main.ts': `// eslint-disable-next-line no-console
export const sizes = (id: string, name?: string) => [id!.length, name!.length, parseInt(name!)];
`,
  });
  const [unneeded, migrate, suppress, prune] = fencesIn(moving, 'sh').map((line) => line.trim());
  await shell(project, `${unneeded} || true\n${migrate} || true`);
  expect(read('src/main.ts')).toContain('[id.length, orThrow(name).length, parseInt(name!)]');
  expect(read('src/main.ts')).toContain('eslint-disable-next-line');
  expect(await tsc('7.1', [], project)).toEqual({ ok: true, output: '' });

  await expect(shell(project, 'npx eslint')).rejects.toThrow('no-nullish-assertion');
  await shell(project, `${suppress}\nnpx eslint`);
  fs.writeFileSync(path.join(project, 'src/main.ts'), 'export {};');
  await expect(shell(project, 'npx eslint')).rejects.toThrow('--prune-suppressions');
  await shell(project, `${prune}\nnpx eslint`);
});
