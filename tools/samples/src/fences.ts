/** A block of code in Markdown, whose opening line says exactly `info`. */
const fence = (info: string): RegExp => new RegExp(`^\`\`\`${info}\n(.*?)^\`\`\`$`, 'gms');

/** The code of each block of one kind. */
export const fencesIn = (markdown: string, info = 'ts'): string[] =>
  Array.from(markdown.matchAll(fence(info)), ([, code]) => code);

/** The Markdown, with each `ts` block replaced by what `replace` makes of its code. */
export const replaceFences = (markdown: string, replace: (code: string) => string): string =>
  markdown.replace(fence('ts'), (_block, code: string) => replace(code));
