import type { Caller } from '@exactkit/shared-types';
import { wrongKind } from './wrong-kind.js';

/**
 * Throws unless the option `name` is absent or one of `choices`. Other properties are allowed, as the compiler
 * allows them, but not one that begins as `name` does and stands in its place.
 */
export function checkOption(
  caller: Caller,
  options: unknown,
  name: string,
  choices: readonly unknown[],
): void {
  if (options === undefined) return;
  if (typeof options !== 'object' || !options) throw wrongKind(caller, 'options', options);
  const value = (options as Record<string, unknown>)[name];
  if (value !== undefined && !choices.includes(value))
    throw wrongKind(caller, choices.join(' or '), value, ` for ${name}`);
  for (const key in options) {
    if (value === undefined && key !== name && key.slice(0, 7) === name.slice(0, 7))
      throw wrongKind(caller, name, key);
  }
}
