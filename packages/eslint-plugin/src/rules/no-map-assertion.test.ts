import { checkRule, type Reported } from '../../test/check-rule.js';
import noMapAssertion from './no-map-assertion.js';

const given = `export declare const lists: Map<string, number[]>, other: Map<string, number[]>, key: string;
declare const ages: WeakMap<object, number>, owner: object;
declare function use(value: unknown): number[];
declare function take(list: number[]): void;
`;
const importing = (name: string) => `import { ${name} } from '@exactkit/exact-map';\n\n`;
const inFunction = (body: string) => `${given}async function run() { ${body} }`;

const fixed = (before: string, after: string): Reported => ({
  code: inFunction(before),
  reports: 'presenceAsserted',
  fixed: importing('getOrThrow') + inFunction(after),
});
const suggested = (before: string, after: string): Reported => ({
  code: inFunction(before),
  reports: 'presenceAsserted',
  suggested: importing('getOrThrow') + inFunction(after),
});
const migrated = (before: string, after: string): Reported => ({
  ...suggested(before, after),
  isMigrated: true,
});
const inserted = (before: string, after: string): Reported => ({
  code: inFunction(before),
  reports: 'insertionAsserted',
  fixed: importing('getOrInsertComputed') + inFunction(after),
});
const reported = (reports: string) => (body: string) => ({ code: inFunction(body), reports });

/** A case in which `READ` is the assertion before, and the call after. */
const around = (kind: typeof fixed) => (body: string) =>
  kind(body.replace('READ', 'lists.get(key)!'), body.replace('READ', 'getOrThrow(lists, key)'));

/** A case about the top of a file. */
const read = 'export const first = (map: Map<string, number[]>) => map.get("a")![0];';
const top = (before: string, after: string, callee = 'getOrThrow'): Reported => ({
  code: before + read,
  reports: 'presenceAsserted',
  fixed: after + read.replace('map.get("a")!', `${callee}(map, "a")`),
});
const line = "import { getOrThrow } from '@exactkit/exact-map';\n";

checkRule('no-map-assertion', noMapAssertion, {
  valid: [
    'lists.get(key)?.length;',
    'lists.get(key) as readonly number[] | undefined;',
    'lists.get(key) as any;',
    'class Store { get(key: string): number | undefined { return 1; } } new Store().get(key)!;',
    'interface Map<K, V> { get(key: K): V | undefined } (({}) as Map<1, 2>).get(1)!;',
    'class Lazy extends Map<string, number> { override get(key: string) { return super.get(key)!; } } new Lazy().get(key)!;',
  ].map(inFunction),

  invalid: [
    // Dereferenced at once.
    ...[
      'READ.push(1);',
      'READ[0]?.toFixed();',
      'READ.length = 0;',
      'const [first] = READ;',
      'for (const item of READ) use(item);',
      'use([...READ]);',
    ].map(around(fixed)),
    fixed('ages.get(owner)!.toFixed();', 'getOrThrow(ages, owner).toFixed();'),
    fixed('(use(1), lists).get(key)!.pop();', 'getOrThrow((use(1), lists), key).pop();'),
    fixed('(await lists).get(key)!.pop();', 'getOrThrow(await lists, key).pop();'),
    fixed(
      'return lists // all\n.get(/* one */ key /* end */)!.pop();',
      'return getOrThrow(lists, // all\n/* one */ key /* end */).pop();',
    ),
    fixed(
      'const kinds = new Map([[1, { Kind: Date }]]); new (kinds.get(1)!).Kind();',
      'const kinds = new Map([[1, { Kind: Date }]]); new (getOrThrow(kinds, 1)).Kind();',
    ),
    fixed(
      'class Lists extends Map<string, number[]> { pop = () => this.get(key)!.pop(); }',
      'class Lists extends Map<string, number[]> { pop = () => getOrThrow(this, key).pop(); }',
    ),
    fixed(
      'return <K, V extends Date, M extends ReadonlyMap<K, V>>(map: M, id: K) => map.get(id)!.getTime();',
      'return <K, V extends Date, M extends ReadonlyMap<K, V>>(map: M, id: K) => getOrThrow(map, id).getTime();',
    ),
    fixed(
      'return (map: Map<any, any>) => map.get(1)!.anything;',
      'return (map: Map<any, any>) => getOrThrow(map, 1).anything;',
    ),

    // Just checked or set.
    ...[
      'if (lists.has(key)) return READ;',
      'if (key && lists.has(key) && key.length > 1) { const size = 1; use(READ); }',
      'return lists.has(key) ? READ : [];',
      'return !lists.has(key) || use(READ);',
      'if (!lists.has(key)) use(1); else return READ;',
      'if (!key || !lists.has(key)) { use(1); throw new Error(); } return READ;',
      'lists.set(key, use(1)); return READ;',
      'let found: number[] = []; if (lists.has(key)) found = READ;',
      'if (lists.has(key)) return READ === use(1);',
      'use(1)\nif (!lists.has(key)) { lists.set(key, []) }\n(await READ).pop();',
      'if (!lists.has(key)) { use(1); lists.set(key, []); } return READ;',
      // The value would be computed later, or may mean something else in a callback.
      'if (!lists.has(key)) lists.set(key, use(1)); return READ;',
      'const list = []; list.push(1); if (!lists.has(key)) lists.set(key, list); return READ;',
      'if (!lists.has(key)) lists.set(key, use(1)); return [key.length, READ];',
      'if (!lists.has(key)) lists.set(key, await use(1)); return READ;',
      'const box: { list?: number[] } = {}; if (!box.list) return; if (!lists.has(key)) lists.set(key, box.list); return READ;',
    ].map(around(fixed)),
    inserted(
      'if (!lists.has(key)) { lists.set(key, []); }\n// add\nlists.get(key)!.push(1);',
      '// add\ngetOrInsertComputed(lists, key, () => []).push(1);',
    ),
    inserted(
      'if (!ages.has(owner)) /* new */ ages.set(owner, 0); return ages.get(owner)!;',
      'return getOrInsertComputed(/* new */ ages, owner, () => 0);',
    ),
    inserted(
      "const all = new Map<1, { is: 'a'; ids: Set<1> }>(); if (!all.has(1)) all.set(1, { is: 'a', ids: new Set() }); const one = all.get(1)!;",
      "const all = new Map<1, { is: 'a'; ids: Set<1> }>(); const one = getOrInsertComputed(all, 1, () => ({ is: 'a', ids: new Set() }));",
    ),

    // The key may be absent in a run that works.
    ...[
      'if (lists.has(key)) { { using held = null; } return READ; }',
      'if (!lists.has(key)) { using held = null; lists.set(key, []); } return READ;',
      'if (lists.has(key)) { const text = `${owner}`; return READ; }',
      'if (lists.has(key)) { class Late { static { use(1); } } return READ; }',
      'if (other.has(key)) return READ;',
      "if (lists.has('a')) return READ;",
      'if (!lists.has(key)) return READ;',
      'if (lists.has(key) || key) return READ;',
      'if (lists.has(key) && use(1)) return READ;',
      'if (lists.has(key)) { use(1); return READ; }',
      'if (lists.has(key)) { await 1; return READ; }',
      'if (lists.has(key)) return [use(1), READ];',
      'if (lists.has(key)) return () => READ;',
      'const box = { get size() { return use(1); } }; if (lists.has(key) && box.size) return READ;',
      'if (lists.has(key)) while (key) { use(READ); lists.clear(); }',
      'if (lists.has(key)) { const key = "a"; return READ; }',
      'let key = "a"; if (lists.has(key)) { key += "b"; return READ; }',
      'let key = "a"; lists.set(key, use((key = "b"))); return READ;',
      'if (!lists.has(key)) use(1); return READ;',
      'if (key) lists.set(key, []); return READ;',
      'switch (key) { case "a": lists.set(key, []); case "b": return READ; }',
      'try { lists.set(key, use(1)); } catch { return READ; }',
    ]
      .map((body) => body.replace('READ', 'take(READ)'))
      .map(around(suggested)),
    suggested(
      'const ids = { get next() { return key; } }; if (lists.has(ids.next)) take(lists.get(ids.next)!);',
      'const ids = { get next() { return key; } }; if (lists.has(ids.next)) take(getOrThrow(lists, ids.next));',
    ),

    suggested(
      'const box = { lists }; box.lists.set(key, await use(1)); take(box.lists.get(key)!);',
      'const box = { lists }; box.lists.set(key, await use(1)); take(getOrThrow(box.lists, key));',
    ),
    fixed(
      'const kinds = new Map<1, { Kind?: typeof Date }>(); new (kinds.get(1)!).Kind!();',
      'const kinds = new Map<1, { Kind?: typeof Date }>(); new (getOrThrow(kinds, 1)).Kind!();',
    ),
    fixed(
      'const kinds = new Map([[1, { tag: (_: unknown) => Date }]]); new (kinds.get(1)!).tag``();',
      'const kinds = new Map([[1, { tag: (_: unknown) => Date }]]); new (getOrThrow(kinds, 1)).tag``();',
    ),

    // Without a cast, an import may be left unused.
    migrated('(lists.get(key) as number[]).pop();', 'getOrThrow(lists, key).pop();'),
    migrated('return(<number[]>lists.get(key)).pop();', 'return getOrThrow(lists, key).pop();'),
    migrated(
      'return <V>(map: Map<string, V>): V | 0 => (map.has(key) ? (map.get(key) as V) : 0);',
      'return <V>(map: Map<string, V>): V | 0 => (map.has(key) ? (getOrThrow(map, key)) : 0);',
    ),
    // The program may work without the value.
    ...['use({ ...READ });', 'const list = READ; if (!list) return;'].map(around(suggested)),
    // A handler would see another error.
    around(suggested)('try { READ.pop(); } catch (error) { use(error); }'),

    // The type would change.
    ...[
      'return (map: Map<string, Date> | ReadonlyMap<string, Date & { id: 1 }>) => map.get(key)!.getTime();',
      'return (map: ReadonlyMap<string, Date & { id: 1 }> | Map<string, Date>) => map.get(key)!.getTime();',
      'return (map: Map<string, 1> | Map<string, 2>) => map.get(key)!.toFixed();',
    ].map((body) => suggested(body, body.replace('map.get(key)!', 'getOrThrow(map, key)'))),
    {
      code: "import { exactMap } from '@exactkit/exact-map';\nexactMap<[['a', 1]]>().get('a')!.toFixed();",
      reports: 'presenceAsserted',
      suggested:
        "import { exactMap, getOrThrow } from '@exactkit/exact-map';\ngetOrThrow(exactMap<[['a', 1]]>(), 'a').toFixed();",
    },

    // Nothing to offer.
    ...[
      '(lists.get(key) as readonly number[]).at(0);',
      'return (map: Map<string, { id: 1 }>) => (map.get(key) as { id: 1; size?: 1 }).size;',
      'return (map: Map<string, string | null>) => map.get(key)!.length;',
      'try { lists.get(key)!.pop(); } catch (error) { if (!(error instanceof TypeError)) throw error; }',
      'return (page: { evaluate(run: () => void): void }) => page.evaluate(() => lists.get(key)!.pop());',
      'return (vi: { hoisted(run: () => void): void }) => vi.hoisted(() => lists.get(key)!.pop());',
      'return (map?: Map<string, string>) => map?.get(key)!.length;',
      'return (box?: { map: Map<string, string> }) => box?.map.get(key) as string;',
      'return (map: Map<string, string> | Map<string, number[]>) => map.get(key)!.length;',
      'return (map: WeakMap<object, 1> | Map<object, Date>) => map.get(owner)!;',
    ].map(reported('presenceAsserted')),
    ...[
      'lists.get(key)!?.length;',
      'lists.get(key)! ?? [];',
      'if (lists.get(key)!) return;',
      'let list; while ((list = lists.get(key)!)) use(list);',
    ].map(reported('needlessAssertion')),
    ...[
      'lists.get(key) as [number];',
      'lists.get(key) as [number] | undefined;',
      'lists.get(key) as unknown as string;',
      'return (map: Map<string, any>) => map.get(key) as Date;',
    ].map(reported('subtypeAsserted')),

    // The import.
    top('#!/usr/bin/env node\n', `#!/usr/bin/env node\n${line}\n`),
    top("'use client';\n", `'use client';\n${line}\n`),
    top(
      '/// <reference lib="es2022" />\n/** Doc. */\n',
      `/// <reference lib="es2022" />\n${line}\n/** Doc. */\n`,
    ),
    ...['// SPDX-License-Identifier: MIT\n', '// @generated\n', '// biome-ignore-all lint: old code\n'].map(
      (header) => top(header, `${header}${line}\n`),
    ),
    top('// About the file.\n\n', `// About the file.\n\n${line}\n`),
    top(
      '// For its types.\r\nimport "@exactkit/guards"\r\n',
      'import { getOrThrow } from "@exactkit/exact-map"\r\n// For its types.\r\nimport "@exactkit/guards"\r\n',
    ),
    top(
      '// @ts-expect-error\nimport "./absent";\n',
      `${line.replaceAll("'", '"')}// @ts-expect-error\nimport "./absent";\n`,
    ),
    top(
      "/** The file. */\nimport '@exactkit/guards';\n",
      `/** The file. */\n${line}import '@exactkit/guards';\n`,
    ),
    top(importing('\n// The pairs.\ntype Tuple,\n'), importing('getOrThrow, \n// The pairs.\ntype Tuple,\n')),
    top(importing('getIf, type Es,'), importing('getIf, type Es, getOrThrow,')),
    top(importing('getOrThrow as need'), importing('getOrThrow as need'), 'need'),
    top(importing('getOrThrow as map'), importing('getOrThrow as map, getOrThrow')),
    top(
      "import * as maps from '@exactkit/exact-map';\n",
      "import * as maps from '@exactkit/exact-map';\n",
      'maps.getOrThrow',
    ),
    top(
      "import type { Es } from '@exactkit/exact-map';\n",
      `${line}import type { Es } from '@exactkit/exact-map';\n`,
    ),
    top(
      'const getOrThrow = 1;\n',
      `${importing('getOrThrow as getOrThrow2')}const getOrThrow = 1;\n`,
      'getOrThrow2',
    ),
    {
      // That module is not installed here, so the import is only suggested.
      code: read,
      settings: { exactkit: { importFrom: 'exactkit' } },
      reports: 'presenceAsserted',
      suggested: `import { getOrThrow } from 'exactkit/exact-map';\n\n${read.replace('map.get("a")!', 'getOrThrow(map, "a")')}`,
    },
    {
      // An import would turn a script into a module.
      code: 'new Map([[1, [2]]]).get(1)!.pop();',
      reports: 'presenceAsserted',
    },
    {
      code: inFunction('if (lists.has(key) && other.has(key)) use([lists.get(key)!, other.get(key)!]);'),
      reports: ['presenceAsserted', 'presenceAsserted'],
      fixed: ['other.get(key)!', 'getOrThrow(other, key)'].map(
        (second) =>
          importing('getOrThrow') +
          inFunction(`if (lists.has(key) && other.has(key)) use([getOrThrow(lists, key), ${second}]);`),
      ),
    },
  ],
});
