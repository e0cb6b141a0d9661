import type { Caller } from '@exactkit/shared-types';
import { describeKey } from './describe.js';
import { unexpected, wrongKind } from './wrong-kind.js';

/** The values that each option of a function may have. */
export type Choices = Readonly<Record<string, readonly unknown[]>>;

/** Throws unless `options` is absent, or has only options of `choices`. Each may also be `undefined`. */
export function checkOptions(caller: Caller, options: unknown, choices: Choices): void {
  if (options === undefined) return;
  if (typeof options !== 'object' || !options || Array.isArray(options))
    throw wrongKind(caller, 'options', options);
  for (const name in options) {
    if (!Object.hasOwn(choices, name))
      throw unexpected(caller, `the option ${Object.keys(choices).join(' or ')}`, describeKey(name));
  }
  for (const name in choices) {
    const value = (options as Record<string, unknown>)[name];
    if (value !== undefined && !choices[name].includes(value))
      throw wrongKind(caller, choices[name].join(' or '), value, ` for ${name}`);
  }
}
