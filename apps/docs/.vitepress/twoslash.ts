import { createTwoslasher, type TwoslashReturn } from 'twoslash';

/** How the site's samples are compiled. */
export const compilerOptions = { strict: true, lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'], types: [] };

const twoslash = createTwoslasher({ compilerOptions, vfsRoot: import.meta.dirname });

/** Compiles a sample. Each error starts with its code, and one that the sample does not declare throws. */
export function compile(sample: string, language = 'ts'): TwoslashReturn {
  const result = twoslash(sample, language);
  for (const error of result.errors) error.text = `TS${error.code ?? ''}: ${error.text}`;
  return result;
}
