import { checkRule, type Reported } from '../../test/check-rule.js';
import noMembershipAssertion from './no-membership-assertion.js';

const given = `export const SIZES = ['s', 'm'] as const, widths = { s: 1, m: 2 };
type Size = keyof typeof widths;
declare const text: string, size: Size, stock: Set<Size>, prices: Map<Size, number>, seen: WeakSet<object>, input: unknown;
`;

const member = (before: string, after: string, isMigrated = true): Reported => ({
  code: given + before,
  reports: 'membershipAsserted',
  suggested: `import { isMemberOf } from '@exactkit/guards';\n\n${given}${after}`,
  isMigrated,
});

checkRule('no-membership-assertion', noMembershipAssertion, {
  valid: [
    'SIZES.includes(size);',
    'SIZES.includes(size as Size);',
    'text.includes(input as string);',
    '(input as string[]).includes(text);',
    '({ has: (value: Size) => true }).has(text as Size);',
    'widths[size as keyof typeof widths];',
    'SIZES[input as number];',
  ].map((code) => given + code),
  invalid: [
    member('SIZES.includes(text as Size);', 'isMemberOf(SIZES, text);'),
    member('!SIZES.includes(text as any);', '!isMemberOf(SIZES, text);'),
    member('(SIZES as readonly string[]).includes(text);', 'isMemberOf(SIZES, text);'),
    member('(stock as Set<unknown>).has(/* any */ input);', 'isMemberOf(stock, /* any */ input);'),
    member('prices.has(<Size>text);', 'isMemberOf(prices, text);'),
    member(
      'const has = (name: string) => stock.has(name as Size);',
      'const has = (name: string): boolean => isMemberOf(stock, name);',
      false,
    ),
    // Later code sees a narrower type.
    member('if (stock.has(text as Size)) text.trim();', 'if (isMemberOf(stock, text)) text.trim();', false),
    ...[
      'for (const name of KEYS(widths)) widths[NAME].toFixed();',
      'KEYS(widths).map((name) => widths[NAME]);',
    ].map((code) => ({
      code: given + code.replace('KEYS', 'Object.keys').replace('NAME', 'name as Size'),
      reports: 'keyAsserted',
      suggested: `import { keysOf } from '@exactkit/record-from-array';\n\n${given}${code.replace('KEYS', 'keysOf').replace('NAME', 'name')}`,
    })),
    member('seen.has(input as object);', 'isMemberOf(seen, input);'),
    member(
      '<T extends string>(list: T[]) => list.includes(text as T);',
      '<T extends string>(list: T[]) => isMemberOf(list, text);',
      false,
    ),
    ...['SIZES.includes(text as Size, 1);', '(list?: Size[]) => list?.includes(text as Size);'].map(
      (code) => ({
        code: given + code,
        reports: 'membershipAsserted',
      }),
    ),

    ...[
      'widths[text as Size] = 1;',
      // The key may name an inherited getter.
      '(row: { total: number }) => row[text as keyof typeof row] ?? 0;',
      'for (const name of Object.keys(widths)) if (name !== "xl") widths[name as Size];',
      'for (const name in widths) widths[name as Size];',
      'Object.keys(widths).sort().map((name) => widths[name as Size]);',
      'widths[text as Size].toFixed();',
      'widths[text.trim() as Size];',
      '(value?: typeof widths) => value?.[text as Size];',
    ].map((code) => ({ code: given + code, reports: 'keyAsserted' })),
  ],
});
