import { checkRule, type Reported } from '../../test/check-rule.js';
import noNullishAssertion from './no-nullish-assertion.js';

const given = `export interface Order { note?: string; next?: Order; lines: string[]; send?(): void; Kind?: typeof Date; isPaid(): this is { paid: 1 } }
declare const order: Order, maybe: Order | undefined, counts: Map<string, number>, make: (() => 1) | null;
declare const figure: { kind: 'dot' } | { kind: 'bar'; length: number } | null;
declare function show(text: string | undefined): void;
declare function linesOf(): string[] | void;
`;
const inFunction = (body: string) => `${given}function run() { ${body} }`;

const suggested =
  (isMigrated: boolean) =>
  ([before, after]: string[]): Reported => ({
    code: inFunction(before),
    reports: 'nonNullAsserted',
    suggested: `import { orThrow } from '@exactkit/guards';\n\n${inFunction(after)}`,
    isMigrated,
  });

checkRule('no-nullish-assertion', noNullishAssertion, {
  // Another rule's.
  valid: [inFunction("counts.get('a')!.toFixed();")],
  invalid: [
    // The next operation would have thrown.
    ...[
      ['order.note!.trim();', 'orThrow(order.note).trim();'],
      ['order.lines[0]!.trim();', 'orThrow(order.lines[0]).trim();'],
      ['maybe!.lines = [];', 'orThrow(maybe).lines = [];'],
      ['make!();', 'orThrow(make)();'],
      ['new order.Kind!();', 'new (orThrow(order.Kind))();'],
      ['const { lines } = maybe!;', 'const { lines } = orThrow(maybe);'],
      ['for (const line of linesOf()!) show(line);', 'for (const line of orThrow(linesOf())) show(line);'],
      ['return function* () { yield* linesOf()!; };', 'return function* () { yield* orThrow(linesOf()); };'],
      ['if (!order.next) run(); order.next!.lines;', 'if (!order.next) run(); orThrow(order.next).lines;'],
      [
        'let last: string | undefined; for (const line of order.lines) last = line; last!.trim();',
        'let last: string | undefined; for (const line of order.lines) last = line; orThrow(last).trim();',
      ],
    ].map(suggested(true)),

    // The program may work without the value.
    ...[
      ['show(order.note!);', 'show(orThrow(order.note));'],
      ['parseInt(order.note!) || 1;', 'parseInt(orThrow(order.note)) || 1;'],
      ['return order.note! > "a";', 'return orThrow(order.note) > "a";'],
      ['return { ...maybe! };', 'return { ...orThrow(maybe) };'],
      [
        'const line = order.lines.pop()!; line.trim();',
        'const line = orThrow(order.lines.pop()); line.trim();',
      ],
      ['const note: string = (maybe?.note)!;', 'const note: string = orThrow(maybe?.note);'],
      [
        'return <Item>(items: Item[]): Item => items[0]!;',
        'return <Item>(items: Item[]): Item => orThrow(items[0]);',
      ],
    ].map(suggested(false)),

    ...[
      // No call can stand there.
      'order.send!();',
      '(maybe?.send)!();',
      'order.note! += "a";',
      'maybe?.next!.lines;',
      // The compiler believes that there is no value.
      'const never: string = undefined!;',
      'let late: string; [1].forEach(() => (late = "")); late!.trim();',
      'let late: string | null = null; [1].forEach(() => (late = "")); late!.trim();',
      'order.note = undefined; run(); order.note!.trim();',
      'if (order.note !== undefined) return; run(); order.note!.trim();',
      'const none: Order | undefined = undefined; return () => none!.lines;',
      // A narrowing would be lost.
      'return <S, M extends { [K in keyof S]?: string }>(names: M, key: keyof S): string => names[key]!;',
      'if (order.note!) order.note.trim();',
      "const kind = figure!.kind; if (kind === 'bar') figure?.length;",
      'if (maybe!.isPaid()) maybe?.paid;',
      // A handler must not throw.
      'try { run(); } catch (error) { show((error as Error).stack!); }',
    ].map((body) => ({ code: inFunction(body), reports: 'nonNullAsserted' })),
    ...['if (maybe!.note) maybe!.note.trim();', 'maybe!.note = "a"; maybe!.note.trim();'].map((body) => ({
      code: inFunction(body),
      reports: ['nonNullAsserted', 'nonNullAsserted'],
    })),
  ],
});
