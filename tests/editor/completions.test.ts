import path from 'node:path';
import { loadApi } from '@exactkit/compilers';
import { expect, test } from 'vitest';
import { prelude } from './prelude.js';

/** Code with the cursor at `§`, and names that must be offered there. */
const completions: [code: string, offered: string[]][] = [
  ["hasProp(figure, '§')", ['kind', 'length']],
  ["hasProp(user, '§', isString)", ['photo']],
  ["hasOwn(user, '§')", ['photo']],
  ["hasDefined(user, '§')", ['photo']],
  ["hasPresent(user, 'id', '§')", ['photo']],
  ["hasTag(figure, '§')", ['kind']],
  ["hasTag(figure, 'kind', '§')", ['dot', 'bar']],
  ["users.filter(withProp('§', isString))", ['photo']],
  ["users.filter(withDefined('§'))", ['photo']],
  ["users.find(withPresent('§'))", ['photo']],
  ["figures.filter(withTag('§'))", ['kind']],
  ["figures.filter(withTag('kind', '§'))", ['dot', 'bar']],
  ["partition(figures, withTag('kind', '§'))", ['dot', 'bar']],
  ["if (hasOwn(user, 'id')) user.§", ['photo']],
  ['isError.§', ['call']],

  ['settings.§', ['get', 'set']],
  ['total.§', ['get']],
  ['prefs.§', ['get']],
  ['ages.§', ['get']],
  ['keyMap.§', ['asMap']],
  ["settings.get('§')", ['host', 'port']],
  ["settings.has('§')", ['host', 'port']],
  ["settings.delete('§')", ['host', 'port']],
  ["total.has('§')", ['host', 'port']],
  ["prefs.has('§')", ['voice']],
  ["exactMap<Settings>([['§']])", ['host', 'port']],
  ["totalMapOf<'s' | 'm', number>()([['§', 1]])", ['m']],
  ["getOrThrow(settings, '§')", ['host', 'port']],
  ["getIf(layers, 'a', withTag('kind', '§'))", ['dot', 'bar']],

  ['match(colour, { § })', ['red', 'green', 'blue']],
  ['match(colour, { red: () => 1, § })', ['green', 'blue']],
  ["matchBy(figure, 'kind', { § })", ['dot', 'bar']],
  ["exhaustiveArray<Colour>()(['red', '§'])", ['green']],
  ["exhaustiveArrayBy<Figure>()('kind', [{ kind: '§' }])", ['dot']],

  ["keyBy(users, '§')", ['id', 'team']],
  ["toRecord(users, 'id', '§')", ['photo']],
  ["keyToMap(users, '§')", ['photo']],
  ["requireKeys(user, ['§'])", ['photo']],
];

const ts = loadApi('6.0');
const file = path.join(import.meta.dirname, 'consumer.ts');
let source = '';
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getScriptFileNames: () => [file],
  getScriptVersion: (name) => (path.resolve(name) === file ? source : ''),
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(path.resolve(name) === file ? source : (ts.sys.readFile(name) ?? '')),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getCompilationSettings: () => ({
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts'],
    types: [],
  }),
});

test.each(completions)('%s offers its choices, and no phantom', (code, offered) => {
  source = prelude + code.replace('§', '');
  const found = service.getCompletionsAtPosition(file, prelude.length + code.indexOf('§'), {
    includeCompletionsWithInsertText: true,
  });
  const names = found?.entries.map(({ name }) => name.replaceAll('"', '')) ?? [];
  expect(names).toEqual(expect.arrayContaining(offered));
  expect(names.filter((name) => /~|^(missing|unexpected|repeated)\b/.test(name))).toEqual([]);
});
