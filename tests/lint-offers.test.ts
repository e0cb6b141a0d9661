import { describe, expect, test } from 'vitest';
import { lint, migrated } from './support/lint.js';

// Every rule asks one question before it offers a check that throws: does the code need the claim?

const given = `declare const name: string | undefined, size: number | undefined, names: string[] | undefined;
declare const user: { id: string; photo?: { url: string } } | undefined, cell: string | number;
declare function need(text: string): void;
declare function allow(text?: string): void;
declare function takeNull(text: string | null): void;
declare function pick(text: string): string;
declare function pick(text: undefined): undefined;
declare function same<Value>(value: Value): Value;
`;
const offersIn = (body: string) =>
  lint(`${given}export function run() { ${body} }`).filter(({ fix, suggestions }) => fix ?? suggestions)
    .length;

describe('a check is offered', () => {
  test.each([
    'name!.trim();',
    'for (const each of names!) need(each);',
    'const [first] = names!;',
    'return [...names!];',
    'return size! * 2;',
    'return size! < 2;',
    'need(name!);',
    'need(cell as string);',
    'return (cell as string).trim();',
    'return (event: Event) => (event.target as HTMLInputElement).value;',
    'return (): string => name!;',
    'return async (): Promise<string> => name!;',
    'return function* (): Iterable<string> { yield name!; };',
    'return (table?: Record<string, string>) => table![user?.id ?? 0].trim();',
    'const text: string = name!;',
    'const entry: { text: string } = { text: name! };',
    'const text = name!; need(text);',
    'return (order: { note?: string }) => { if (order.note) [1].forEach(() => need(order.note!)); };',
  ])('%s', (body) => {
    expect(offersIn(body)).toBe(1);
  });
});

describe('no check is offered', () => {
  test.each([
    // Nothing needs the claim.
    'return name!;',
    'return `${name!}`;',
    "return 'a' + name!;",
    'return { ...user! };',
    'return { [name!]: 1 };',
    'return (cell as string).toString();',
    'allow(name!);',
    'takeNull(name!);',
    'same(name!);',
    'return function* () { yield name!; };',
    'pick(name!);',
    'parseInt(name!);',
    'return (): string | undefined => name!;',
    'const entry: { text?: string } = { text: name! };',
    'const text = name!; if (size) need(text);',
    'const text = name!; if (size) return; need(text);',
    // The function doubts it.
    "const text = name!; need(text); return text ?? '';",
    'need(name!); if (name === undefined) return;',
    'return [name!].filter(Boolean);',
    // The compiler would infer or narrow otherwise.
    'return (key: string, table?: Record<string, string | null>) => table![key] && table![key].trim();',
    'if (user!.photo) need(user!.photo.url);',
    'let node: { next?: typeof node } | undefined = {}; while (size) { const next = node!.next; node = next; }',
    // It may be an SVG icon, or a mock.
    'return (event: Event) => (event.target as HTMLElement).innerText;',
    'return (event: Event) => (event.currentTarget as HTMLImageElement).src;',
    // A handler must not throw.
    'try { run(); } catch (error) { need(error as string); }',
  ])('%s', (body) => {
    expect(offersIn(body)).toBe(0);
  });
});

describe('configs.migrate', () => {
  test('finishes a file of hundreds of assertions in one run', () => {
    const lines = Array.from(
      { length: 100 },
      (
        _,
        index,
      ) => `export const f${index} = (lists: Map<1, 1[]>, text: string | undefined, data: unknown, size: { s: 1 }) =>
  [lists.get(1)!.length, text!.length, (data as Date).getTime(), Object.keys(size) as 's'[], (data as string).trim()];`,
    );
    const output = migrated(lines.join('\n'));
    expect(output).not.toMatch(/!| as /);
    expect(output.match(/^import .*/gm)).toEqual([
      "import { getOrThrow } from '@exactkit/exact-map';",
      "import { ensure, instanceOf, isString, orThrow } from '@exactkit/guards';",
      "import { keysOf } from '@exactkit/record-from-array';",
    ]);
  });

  test('puts no check that throws on what toError gives', () => {
    const code = `export function run(log: (text: string) => void) {
  try { run(log); } catch (error) { log((error as Error).stack!); }
}`;
    expect(migrated(code)).toContain('log(toError(error).stack!);');
  });

  test('passes the source text as the label, if the settings ask for it', () => {
    const code = `export const f = (users: Record<string, { bio?: string; age: unknown }>) =>
  users["o'x"].bio!.length + (users.a.age as number) * 2;`;
    const output = migrated(code, { exactkit: { labels: true } });
    expect(output).toContain(String.raw`orThrow(users["o'x"].bio, 'users["o\'x"].bio').length`);
    expect(output).toContain("ensure(users.a.age, isNumber, 'users.a.age')");
    expect(migrated(code)).toContain('ensure(users.a.age, isNumber)');
  });

  test('writes no import of a package that is not installed, and the report names it', () => {
    const code = 'export const size = (text?: string) => text!.length;';
    const settings = { exactkit: { importFrom: 'exactkit' } };
    expect(lint(code, settings)[0].message).toMatch(/ Install exactkit first\.$/);
    expect(lint(code)[0].message).not.toContain('Install');
    expect(migrated(code, settings)).toBe(code);
  });
});
