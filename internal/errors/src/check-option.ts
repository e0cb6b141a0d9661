import { wrongKind } from './wrong-kind.js';

/**
 * Throws unless the option `name` is absent or one of `choices`. Other properties are allowed, as the compiler
 * allows them, but not one that stands in its place and is spelt nearly like it.
 */
export function checkOption(
  caller: string,
  options: unknown,
  name: string,
  choices: readonly unknown[],
): void {
  if (options === undefined) return;
  if (typeof options !== 'object' || !options) throw wrongKind(caller, 'an object of options', options);
  const value = (options as Record<string, unknown>)[name];
  if (value === undefined) {
    const misspelt = Object.keys(options).find((key) => isNearly(key, name));
    if (misspelt) throw wrongKind(caller, `the option ${name}`, misspelt);
  } else if (!choices.includes(value)) throw wrongKind(caller, choices.join(' or '), value, ` for ${name}`);
}

const isNearly = (key: string, name: string): boolean =>
  key !== name &&
  key.length < name.length + 2 &&
  key.toLowerCase().startsWith(name.slice(0, 4).toLowerCase());
