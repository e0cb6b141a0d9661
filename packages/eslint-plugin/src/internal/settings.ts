import type { TSESLint } from '@typescript-eslint/utils';

/** The scopes that our packages are imported from: the registry's, and that of an install from git with npm. */
export const SCOPES = ['@exactkit', 'exactkit'];

/** What `settings.exactkit` holds. */
export interface Settings {
  importFrom: string;
  /** Whether an offer passes the source text of the value as the label. */
  labels: boolean;
  /** Whether `--fix` applies every rewrite that cannot change what a program does. `configs.migrate` sets it. */
  migrate: boolean;
}

/** The settings with their defaults. It throws for a value that a setting cannot have. */
export function settingsIn({ exactkit }: TSESLint.SharedConfigurationSettings): Settings {
  const read = <Value>(name: keyof Settings, choices: Value[]): Value => {
    const value = (exactkit as Partial<Record<string, Value>> | undefined)?.[name] ?? choices[0];
    if (choices.includes(value)) return value;
    const expected = choices
      .map((choice) => (typeof choice === 'string' ? `'${choice}'` : choice))
      .join(' or ');
    throw new TypeError(`settings.exactkit.${name}: expected ${expected}, got ${JSON.stringify(value)}`);
  };
  return {
    importFrom: read('importFrom', SCOPES),
    labels: read('labels', [false, true]),
    migrate: read('migrate', [false, true]),
  };
}
