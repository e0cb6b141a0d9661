import { checkRule, type Reported } from '../../test/check-rule.js';
import noNullishAssertion from './no-nullish-assertion.js';

const given = `export interface Order { note?: string; next?: Order; lines: string[]; send?(): void; Kind?: typeof Date }
declare const order: Order, maybe: Order | undefined, counts: Map<string, number>, make: (() => 1) | null;
declare function show(text: string | undefined): void;
`;
const inFunction = (body: string) => `${given}function run() { ${body} }`;

const suggested = ([before, after]: string[]): Reported => ({
  code: inFunction(before),
  reports: 'nonNullAsserted',
  suggested: `import { orThrow } from '@exactkit/guards';\n\n${inFunction(after)}`,
});

checkRule('no-nullish-assertion', noNullishAssertion, {
  valid: [
    // Another rule's.
    "counts.get('a')!.toFixed();",
    // No call can stand there.
    'order.send!();',
    'order.note! += "a";',
    'maybe?.next!.lines;',
    // The code allows for absence.
    'if (order.note!) return;',
    'const line = order.lines.pop()!; if (line === undefined) return;',
    'show(order.note!);',
    'return <Item>(items: Item[]): Item => items[0]!;',
    // It only quiets the compiler.
    'let late: string; [1].forEach(() => (late = "")); late!.trim();',
    'const never: string = undefined!;',
    // A narrowing would be lost.
    'if (maybe!.note) maybe!.note.trim();',
    'maybe!.note = "a"; maybe!.note.trim();',
  ].map(inFunction),
  invalid: [
    ['order.note!.trim();', 'orThrow(order.note).trim();'],
    ['return (): string => order.lines.pop()!;', 'return (): string => orThrow(order.lines.pop());'],
    ['order.lines[0]!.trim();', 'orThrow(order.lines[0]).trim();'],
    ['maybe!.lines = [];', 'orThrow(maybe).lines = [];'],
    ['make!();', 'orThrow(make)();'],
    ['new order.Kind!();', 'new (orThrow(order.Kind))();'],
    ['const note: string = (maybe?.note)!;', 'const note: string = orThrow(maybe?.note);'],
    [
      'return <Item extends object>(item?: Item): Item => item!;',
      'return <Item extends object>(item?: Item): Item => orThrow(item);',
    ],
  ].map(suggested),
});
