import { checkRule, type Reported } from '../../test/check-rule.js';
import noNarrowingAssertion from './no-narrowing-assertion.js';

const given = `export class Item { id = 1; }
class Book extends Item { pages = 80; }
class Box<Load> extends Item { load?: Load; }
enum Kind { Dot, Bar }
type Bar = { kind: 'bar'; length: number };
type Line = { kind: Kind.Bar; length: number };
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
      ['<Date>data;', 'ensure(data, instanceOf(Date));', 'instanceOf'],
      [
        '(box: Box<1> | 1) => box as Box<1>;',
        '(box: Box<1> | 1) => ensure(box, instanceOf(Box));',
        'instanceOf',
      ],
      ['(data as Error).message;', 'ensure(data, isError).message;', 'isError'],
      ['const name = data as string;', 'const name = ensure(data, isString);', 'isString'],
      ['const on = data as boolean;', 'const on = ensure(data, isBoolean);', 'isBoolean'],
      ['(figure as Bar).length;', "ensure(figure, withTag('kind', 'bar')).length;", 'withTag'],
      ['(mark as Line).length;', "ensure(mark, withTag('kind', Kind.Bar)).length;", 'withTag'],
    ].map(suggested),
    {
      code: "import ts from 'typescript';\n(name: ts.Identifier | ts.StringLiteral) => (name as ts.Identifier).escapedText;",
      reports: 'typeAsserted',
      suggested:
        "import { ensure, withTag } from '@exactkit/guards';\nimport ts from 'typescript';\n(name: ts.Identifier | ts.StringLiteral) => ensure(name, withTag('kind', ts.SyntaxKind.Identifier)).escapedText;",
    },
  ],
});
