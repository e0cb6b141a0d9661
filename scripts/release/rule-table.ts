import plugin from '../../packages/eslint-plugin/dist/index.js';

/** The names of the built plugin's rules. */
export const ruleNames: string[] = Object.keys(plugin.rules);

/** All that a rule may say, or nothing for another name. */
export const ruleMessages = (rule: string | undefined): string =>
  Object.entries(plugin.rules)
    .flatMap(([name, { meta }]) => (name === rule ? Object.values(meta?.messages ?? {}) : []))
    .join(' ');

/** A Markdown table of the built plugin's rules, from what each says of itself. `named` writes the first cell. */
export function ruleTable(named: (rule: string) => string): string {
  const rows = Object.entries(plugin.rules).map(([name, { meta }]) => {
    // The others can fix too, but only in `configs.migrate`.
    const offers =
      name === 'no-map-assertion' ? 'A fix or a suggestion' : meta?.hasSuggestions ? 'A suggestion' : '';
    const config = `@exactkit/${name}` in (plugin.configs.recommended.rules ?? {}) ? 'recommended' : 'strict';
    return [
      named(name),
      meta?.docs?.description?.replace(/^Disallow (.)/, (_all, first: string) => first.toUpperCase()),
      `\`${config}\``,
      offers,
    ];
  });
  return [['Rule', 'Reports', 'Config', 'Offers'], ['-', '-', '-', '-'], ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}
