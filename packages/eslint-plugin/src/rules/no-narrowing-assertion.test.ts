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
      "data as 'a';",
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
      // Any item has this member.
      '(item as Book).id;',
      // A handler must not throw, and must not write to a new error.
      'try { need(""); } catch (error) { need(error as string); (error as Error).message = ""; }',
      'Promise.resolve().catch((error: unknown) => (error as Date).getTime());',
      // The code allows for another type.
      'if ((item as Book).pages) item.id++;',
      'const book = item as Book; book.pages?.toFixed();',
      "(figure as Bar).kind === 'bar';",
      'const isLong = (each: Item): each is Book => (each as Book).pages > 100;',
      '(table: Record<string, 1>) => table[data as string];',
      'new Set<string>().has(data as string);',
      'const name = data as string; if (!name) throw new Error();',
    ].map((code) => given + code),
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
    ].map(suggested),
    {
      code: `${given}try { need(''); } catch (error) { need((error as Error).message); }`,
      reports: 'errorAsserted',
      suggested: `import { toError } from '@exactkit/guards';\n\n${given}try { need(''); } catch (error) { need(toError(error).message); }`,
    },
    {
      code: "import ts from 'typescript';\n(name: ts.Identifier | ts.StringLiteral) => (name as ts.Identifier).escapedText;",
      reports: 'typeAsserted',
      suggested:
        "import { ensure, withTag } from '@exactkit/guards';\nimport ts from 'typescript';\n(name: ts.Identifier | ts.StringLiteral) => ensure(name, withTag('kind', ts.SyntaxKind.Identifier)).escapedText;",
    },
  ],
});
