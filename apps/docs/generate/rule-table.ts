import plugin from '@exactkit/eslint-plugin';

/** The names of the built plugin's rules. */
export const ruleNames: string[] = Object.keys(plugin.rules);

/** All that a rule may say, or nothing for another name. */
export const ruleMessages = (rule: string | undefined): string[] =>
  Object.entries(plugin.rules).flatMap(([name, { meta }]) =>
    name === rule ? Object.values(meta?.messages ?? {}) : [],
  );

/** A Markdown table of the built plugin's rules, from what each says of itself. `named` writes the first cell. */
export function ruleTable(named: (rule: string) => string): string {
  const rows = Object.entries(plugin.rules).map(([name, { meta }]) => {
    const offers = meta?.fixable ? 'Fixes and suggestions' : meta?.hasSuggestions ? 'Suggestions' : '';
    const config = `@exactkit/${name}` in (plugin.configs.recommended.rules ?? {}) ? 'recommended' : 'strict';
    return [
      named(name),
      meta?.docs?.description?.replace(/^Disallow (.)/, (_all, first: string) => first.toUpperCase()),
      `\`${config}\``,
      offers,
    ];
  });
  const lines = [['Rule', 'Reports', 'Config', 'Offers'], ['-', '-', '-', '-'], ...rows].map(
    (cells) => `| ${cells.join(' | ')} |`,
  );
  return ['<!-- prettier-ignore -->', ...lines].join('\n');
}
