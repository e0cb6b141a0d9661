import { checkRule, type Reported } from '../../test/check-rule.js';
import noKeysAssertion from './no-keys-assertion.js';

const given = 'export const ports = { http: 80, https: 443 };\ntype Scheme = keyof typeof ports;\n';

const suggested = (before: string, name: string, after: string, isMigrated = true): Reported => ({
  isMigrated,
  code: given + before,
  reports: 'keysAsserted',
  suggested: `import { ${name} } from '@exactkit/record-from-array';\n\n${given}${after}`,
});

checkRule('no-keys-assertion', noKeysAssertion, {
  valid: [
    'Object.keys(ports);',
    'Object.keys(ports) as readonly string[];',
    'Object.entries(ports) as [string, number][];',
    'Object.keys(ports) as any;',
    'new Map<string, 1>().keys() as Iterable<Scheme>;',
    '{ const Object = { keys: (value: object) => [""] }; Object.keys(ports) as Scheme[]; }',
  ].map((code) => given + code),
  invalid: [
    suggested(
      'const all: Scheme[] = Object.keys(ports) as Scheme[];',
      'keysOf',
      'const all: Scheme[] = keysOf(ports);',
    ),
    suggested(
      '(<Scheme[]>globalThis.Object.keys(/* all */ ports)).map((key) => ports[key]);',
      'keysOf',
      'keysOf(/* all */ ports).map((key) => ports[key]);',
    ),
    suggested(
      'for (const [key, port] of Object.entries(ports) as unknown as [Scheme, number][]) ports[key] = port;',
      'entriesOf',
      'for (const [key, port] of entriesOf(ports)) ports[key] = port;',
    ),
    suggested(
      '<T extends object>(value: T) => (Object.keys(value) as (keyof T)[]).map((key) => value[key]);',
      'keysOf',
      '<T extends object>(value: T) => keysOf(value).map((key) => value[key]);',
      false,
    ),
    suggested(
      'enum Port { Web = "web" } (all: Partial<Record<Port, 1>>) => Object.keys(all) as Port[];',
      'keysOf',
      'enum Port { Web = "web" } (all: Partial<Record<Port, 1>>) => keysOf(all);',
    ),
    suggested(
      'for (const [key, port] of Object.entries(ports) as [Scheme, number | null][]) String(key + port);',
      'entriesOf',
      'for (const [key, port] of entriesOf(ports)) String(key + port);',
      false,
    ),
    // The helper has another type, which may not compile in the place of this one.
    ...[
      '(Object.keys(ports) as (Scheme | "ftp")[]).includes("ftp");',
      '(Object.entries(ports) as [Scheme, number | null][]).push(["http", null]);',
      '(Object.entries(ports) as [Scheme, any][]).map(([, port]) => port.length);',
      'Object.keys({ 1: "a" }) as unknown as 1[];',
      'enum Port { Web = "web" } Object.keys({ web: 1 }) as Port[];',
      '<T extends {}>(value: T) => (Object.keys(value) as (keyof T)[]).map((key) => value[key]);',
      '<T extends object>(value: T, key: keyof T) => (Object.keys(value) as (keyof T)[]).includes(key);',
    ].map((code) => ({ code: given + code, reports: 'keysAsserted' })),
    ...['Record<string, 1>', 'object', '{}', 'any'].map((type) => ({
      code: `${given}(value: ${type}) => Object.keys(value) as Scheme[];`,
      reports: 'keysUndeclared',
    })),
  ],
});
