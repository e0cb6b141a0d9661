import { checkRule, type Reported } from '../../test/check-rule.js';
import noNarrowingAssertion from './no-narrowing-assertion.js';

const given = `export class Item { id = 1; }
class Book extends Item { pages = 80; }
class Box<Load> extends Item { load?: Load; }
enum Kind { Dot, Bar }
type Bar = { kind: 'bar'; length: number };
type Line = { kind: Kind.Bar; length: number };
declare function need(text: string, on?: boolean): void;
new Book(); new Box();
declare const item: Item, data: unknown, figure: Bar | { kind: 'dot' }, mark: Line | { kind: Kind.Dot } | undefined;
`;

const suggested = ([before, after, names]: string[]): Reported => ({
  code: given + before,
  reports: 'typeAsserted',
  suggested: `import { ensure, ${names} } from '@exactkit/guards';\n\n${given}${after}`,
});

checkRule('no-narrowing-assertion', noNarrowingAssertion, {
  valid: [
    ...[
      // No guard of ours checks it.
      'data as Bar;',
      'data as 1 | 2 | 3 | 4 | 5 | 6;',
      'data as Bar[];',
      'item as Box<string>;',
      'item as unknown as string;',
      '<Value>(value: Value) => value as string;',
      'new Book() as Item;',
      "({ id: 1, pages: 2 }) as Book; JSON.parse('{}') as Book;",
      'declare class Ghost extends Item { boo: 1 } item as Ghost;',
      // It may have the type of a class, and be no instance.
      "const parsed: unknown = JSON.parse('{}'); (parsed as Book).pages;",
      '(mock: Partial<Book>) => (mock as Book).pages.toFixed();',
      'class Shape { sides = 1; } (data as Shape).sides;',
      'declare global { class Tracker { id: 1 } } data as Tracker;',
      "class Cat { private kind = 'cat' as const; } class Dog { private kind = 'dog' as const; } (pet: Cat | Dog) => pet as Cat;",
      // Another rule's.
      "Object.keys({ a: 1 }) as 'a'[]; new Set(['a'] as const).has(data as 'a'); ({ a: 1 })[data as 'a'];",
      // The cast chooses the type argument.
      'declare function find<Found>(): Found | undefined; (find() as Bar).length;',
      '(list: string[] | number[]) => (list as string[]).push("a");',
      // It adds a field, which orThrow does not.
      '(some?: { id: 1 }) => some as { id: 1; size?: 1 };',
    ].map((code) => given + code),
    // It may be an SVG icon, or a mock.
    ...['target as HTMLElement', 'currentTarget as HTMLImageElement'].map(
      (cast) => `/// <reference lib="dom" />\nexport const read = (event: Event) => event.${cast};`,
    ),
    "import type { ExactKeyMap } from '@exactkit/exact-map';\n(map: ExactKeyMap | Date) => map as ExactKeyMap;",
    "import type ts from 'typescript';\n(name: ts.Identifier | ts.StringLiteral) => name as ts.Identifier;",
  ],
  invalid: [
    ...[
      ['(item as Book).pages;', 'ensure(item, instanceOf(Book)).pages;', 'instanceOf'],
      ['(<Date>data).getTime();', 'ensure(data, instanceOf(Date)).getTime();', 'instanceOf'],
      [
        '(box: Box<1> | 1): Box<1> => box as Box<1>;',
        '(box: Box<1> | 1): Box<1> => ensure(box, instanceOf(Box));',
        'instanceOf',
      ],
      ['(data as Error).message;', 'ensure(data, isError).message;', 'isError'],
      ['need(data as string);', 'need(ensure(data, isString));', 'isString'],
      ['const on: boolean = data as boolean;', 'const on: boolean = ensure(data, isBoolean);', 'isBoolean'],
      ['(figure as Bar).length;', "ensure(figure, withTag('kind', 'bar')).length;", 'withTag'],
      ['(mark as Line).length;', "ensure(mark, withTag('kind', Kind.Bar)).length;", 'withTag'],
      ['const id = data as number;', 'const id = ensure(data, isNumber);', 'isNumber'],
      [
        "const size: 's' | 1 = data as 's' | 1;",
        "const size: 's' | 1 = ensure(data, oneOf('s', 1));",
        'oneOf',
      ],
    ].map(suggested),
    {
      code: `${given}const all: (string | null)[] = data as (string | null)[];`,
      reports: 'typeAsserted',
      suggested: `import { anyOf, arrayOf, ensure, isString, oneOf } from '@exactkit/guards';\n\n${given}const all: (string | null)[] = ensure(data, arrayOf(anyOf(isString, oneOf(null))));`,
    },
    ...[
      ['(some?: Bar) => (some as Bar).length;', '(some?: Bar) => orThrow(some).length;'],
      ['(some?: string) => need(some as string);', '(some?: string) => need(orThrow(some));'],
    ].map(([before, after]) => ({
      code: given + before,
      reports: 'presenceAsserted',
      suggested: `import { orThrow } from '@exactkit/guards';\n\n${given}${after}`,
      isMigrated: before.includes('.length'),
    })),
    ...[
      // A handler must not throw.
      'try { need(""); } catch (error) { need(error as string); }',
      'Promise.resolve().catch((error: unknown) => (error as Date).getTime());',
      // The type of the constant would depend on itself.
      '(node: Item | null) => { while (node) { const up = node as Book; node = up; } };',
      '(some?: { run: Date | string }) => { if (some) (some.run as string) = ""; };',
    ].map((code) => ({ code: given + code, reports: 'typeAsserted' })),
    // toError may give a new object, and always gives a message.
    ...['ERROR.message = ""', 'ERROR.message ?? "none"', 'ERROR?.message', 'ERROR === data'].map((use) => ({
      code: `${given}try { need(''); } catch (error) { ${use.replace('ERROR', '(error as Error)')}; }`,
      reports: 'errorAsserted',
    })),
    ...['message', 'name'].map((field) => ({
      code: `${given}try { need(''); } catch (error) { need((error as Error).${field}); }`,
      reports: 'errorAsserted',
      suggested: `import { toError } from '@exactkit/guards';\n\n${given}try { need(''); } catch (error) { need(toError(error).${field}); }`,
      isMigrated: field === 'message',
    })),
    {
      code: "import ts from 'typescript';\n(name: ts.Identifier | ts.StringLiteral) => (name as ts.Identifier).escapedText;",
      reports: 'typeAsserted',
      suggested:
        "import { ensure, withTag } from '@exactkit/guards';\nimport ts from 'typescript';\n(name: ts.Identifier | ts.StringLiteral) => ensure(name, withTag('kind', ts.SyntaxKind.Identifier)).escapedText;",
    },
  ],
});
