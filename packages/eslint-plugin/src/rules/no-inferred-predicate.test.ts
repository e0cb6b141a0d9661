import { checkRule, type Reported } from '../../test/check-rule.js';
import noInferredPredicate from './no-inferred-predicate.js';

const given = `import * as guards from '@exactkit/guards';
import { hasOwn, hasProp, hasTag, instanceOf, isKeyOf, isMemberOf as among, isString, partition } from '@exactkit/guards';
declare const blocked: Set<string>, inputs: unknown[], labels: { a?: 1 }, tag: 'a' | 'b';
`;

checkRule('no-inferred-predicate', noInferredPredicate, {
  valid: [
    'const test = (name: unknown): boolean => among(blocked, name);',
    'const test = (name: unknown): name is string => among(blocked, name);',
    'const test = (name: string) => among(blocked, name);',
    'const test = (name: unknown) => among(blocked, name) && name.length > 1;',
    "const test = (name: unknown) => among(['a', 'b'], name);",
    'const test = (name: string) => isKeyOf({ a: 1 }, name);',
    'const test = (value: unknown) => isString(value);',
    "const hasId = guards.withProp('id'); const test = (value: unknown) => hasId(value);",
    'guards.shape({ user: (name: unknown) => among(blocked, name) });',
    "const test = (value: unknown) => hasTag(value, 'kind', 'a');",
    'const names: string[] = inputs.filter((name) => among(blocked, name));',
    'const own = (value: unknown): value is Error => false; const test = (value: unknown) => own(value);',
  ].map((code) => given + code),
  // `§` marks where the return type goes.
  invalid: [
    'const test = (name: unknown)§ => among(blocked, name);',
    'const test = (name: string | number,)§ => among(blocked, name);',
    'function test(name: unknown)§ { return guards.isMemberOf([tag], name); }',
    'function test(name: unknown)§ { const found = among(blocked, name); return found; }',
    'class Rules { test(name: unknown /* any */)§ { return among(blocked, name); } }',
    'const test = (name: unknown)§ => among(blocked, name) || guards.isError(name);',
    'const test = (name: string)§ => isKeyOf(labels, name);',
    'const test = (value: unknown)§ => guards.isJsonValue(value);',
    'const test = (value: unknown)§ => instanceOf(Date)(value);',
    "const test = (value: unknown)§ => hasOwn(value, 'id');",
    "const test = (value: unknown)§ => hasProp(value, 'cause', guards.isError);",
    "const test = (value: unknown)§ => hasTag(value, 'kind', tag);",
  ]
    .map((code) => ({
      code: given + code.replace('§', ''),
      suggested: given + code.replace('§', ': boolean'),
    }))
    .concat({
      code: `${given}partition(inputs, name => among(blocked, name));`,
      suggested: `${given}partition(inputs, (name): boolean => among(blocked, name));`,
    })
    .map((each): Reported => ({ ...each, reports: 'predicateInferred' }))
    // `: boolean` would not compile here.
    .concat({
      code: `${given}const test = (name: unknown) => among(blocked, name); guards.arrayOf(test);`,
      reports: 'predicateInferred',
    }),
});
