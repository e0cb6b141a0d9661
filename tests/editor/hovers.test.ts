import { expect, test } from 'vitest';
import { importEverything } from '../support/imports.js';
import { callsOf, consumerCompiler } from '../support/program.js';

const prelude = `${importEverything}
declare function hover(value: unknown): void;
interface Profile { name: string; photo?: string; team: 'red' | 'blue' }
interface Dot { kind: 'dot' }
interface Bar { kind: 'bar'; length: number }
enum Level { Low, High }
type Settings = Es<['host', string] | ['port', number]>;
declare const profile: Profile, profiles: Profile[], figure: Dot | Bar, figures: (Dot | Bar)[], data: unknown, text: string;
const plans = [{ name: 'free', seats: 1 }, { name: 'team', seats: 20 }] as const;
`;

const hovers: [code: string, shows: string][] = [
  ["hover(toRecord(plans, 'name', 'seats'))", '{ free: 1; team: 20; }'],
  [
    "hover(keyBy(plans, 'name'))",
    '{ free: { readonly name: "free"; readonly seats: 1; }; team: { readonly name: "team"; readonly seats: 20; }; }',
  ],
  ["hover(keyBy(profiles, 'team'))", '{ red?: Profile | undefined; blue?: Profile | undefined; }'],
  ["hover(keyBy(profiles, 'name'))", 'Lookup<string, Profile>'],
  [
    "hover(groupBy(figures, 'kind'))",
    '{ dot?: [Dot, ...Dot[]] | undefined; bar?: [Bar, ...Bar[]] | undefined; }',
  ],
  ["hover(fromEntries([['a', 1], ['b', 'two']]))", '{ a: 1; b: "two"; }'],
  ["hover(fromRows([['metre', 'm']], ['name', 'symbol']))", '{ metre: { name: "metre"; symbol: "m"; }; }'],
  ["hover(requireKeys(countBy(profiles, 'team'), ['red']))", '{ red: number; blue?: number | undefined; }'],
  ["hover(entriesOf({ n: 1, s: 'x' }))", '(["n", number] | ["s", string])[]'],
  ['hover(exactMap<Settings>())', 'ExactMap<Settings>'],
  ["hover(exactMap([['a', 1]]))", 'ExactMap<[["a", number]]>'],
  ["hover(exactMap<Settings>().get('port'))", 'number | undefined'],
  ["hover(totalMapOf<'s', number>()([['s', 1]]))", 'TotalMap<Es<["s", number]>>'],
  [
    "hover(new ExactKeyMap([['inner', [['a', 1]]]]).get('inner'))",
    'ExactKeyMap<["a", number][]> | undefined',
  ],
  ["hover(exhaustiveArray<'a' | 'b'>()(['b', 'a']))", 'readonly ["b", "a"]'],
  ["hover(matchBy(figure, 'kind', { dot: () => text, bar: (bar) => bar.length }))", 'string | number'],
  ['hover(enumValues(Level))', 'Level[]'],
  ["if (hasProp(data, 'id', isString)) hover(data)", '{ id: string; }'],
  ["if (hasPath(data, ['user', 'id'], isNumber)) hover(data)", '{ user: { id: number; }; }'],
  ["if (hasDefined(profile, 'photo')) hover(profile)", '{ readonly photo: string; } & Profile'],
  ["if (hasTag(figure, 'kind', 'bar')) hover(figure)", 'Bar'],
  ["if (isMemberOf(new Set(['a', 'b'] as const), text)) hover(text)", '"a" | "b"'],
  ['if (isJsonValue(data)) hover(data)', 'JsonValue'],
  ["hover(profiles.filter(withDefined('photo')))", '({ readonly photo: string; } & Profile)[]'],
  [
    'hover(shape({ id: isString, tags: optional(arrayOf(isString)) }))',
    'TwoWayGuard<{ id: string; tags?: string[] | undefined; }>',
  ],
];

test.each(['5.4', '6.0'] as const)("hovers show the user's own shapes on TypeScript %s", (version) => {
  const compiled = consumerCompiler(version)(
    prelude + hovers.map(([code]) => `() => { ${code}; };`).join('\n'),
  );
  const { checker, errors } = compiled;
  const shown = callsOf(compiled, 'hover').map((call) =>
    checker.typeToString(checker.getTypeAtLocation(call.arguments[0])),
  );
  expect(errors.map((error) => error.messageText)).toEqual([]);
  expect(shown).toEqual(hovers.map(([, shows]) => shows));
});
