/**
 * The words to search for. A pasted error is mostly the user's own paths and names, so it is reduced to its wording and
 * the kinds of type that it names. The errors of the recipes are indexed by the same words. Each starts with its rank:
 *
 * - 4: the section about a message of ours
 * - 3: recipes with that wording and the same kinds of type
 * - 2: the list of recipes for that code, or for that wording
 * - 1: recipes with that wording, and one of the kinds of type
 *
 * VitePress sends this function to the browser as text, so it can use nothing from outside itself.
 */
export function searchTerms(query: string): string[] {
  const ours: [message: RegExp, heading: string][] = [
    [/~checked/, 'a-checked-literal-cannot-be-used-as-an-index'],
    [/proved this key present/, 'has-proved-this-key-present-so-it-cannot-be-removed'],
    [/(missing|unexpected) handler: /, 'missing-handler-or-unexpected-handler'],
    [/\{ (missing|repeated): /, 'an-array-must-list-every-member-of-a-union'],
    [/getOrThrow: missing key/, 'rangeerror-missing-key'],
    [/: repeated key /, 'rangeerror-repeated-key'],
    [/Only plain objects|null prototypes are not/, 'only-plain-objects-can-be-passed-to-client-components'],
    [/Object: null prototype|strictly deep-equal/, 'deepstrictequal-fails-with-object-null-prototype'],
    [/no visual difference|serializes to the same string/, 'tostrictequal-finds-no-visual-difference'],
    [/expected a key, got/, 'typeerror-expected-a-key-got-undefined'],
    [
      /(ensure|assertIs): (unexpected|missing)|orThrow: expected/,
      'typeerror-from-orthrow-ensure-or-assertis',
    ],
  ];
  const kinds: [type: RegExp, kind: string][] = [
    [/\| (undefined|null)\)\[\]$/, 'gaps'],
    [/(^|\| )(undefined|null)$/, 'absent'],
    [/^(unknown|object)$/, 'unknown'],
    [/^(string|number)$/, 'primitive'],
    [/^["\d]/, 'literal'],
    [/^\[/, 'tuple'],
    [/^\{\}$/, 'empty'],
    [/^never$/, 'never'],
    [/^Error$/, 'error'],
  ];
  const heading =
    /@exactkit\/(no-[\w-]+)/.exec(query)?.[1] ?? ours.find(([message]) => message.test(query))?.[1];
  const code = /(?:\bts\(?|^)(\d{4,5})\b/i.exec(query)?.[1];

  const quoted = /(?<!\w)'(.*?)'(?!\w)/g;
  const text = query.replace(/^.*?TS\d+: /, '');
  const [sentence] = text.replace(quoted, "'").split(/[.:]/);
  const types = Array.from(
    text.matchAll(quoted),
    ([, type]) => kinds.find(([pattern]) => pattern.test(type))?.[1] ?? 'other',
  );
  const [first = '', second = ''] = types.slice(0, sentence.match(/(?<!\w)'/g)?.length ?? 0).slice(-2);
  // Some values need the same cure wherever they are passed.
  const pair = ['gaps', 'absent', 'unknown'].includes(first) ? first : first + second;
  // An argument and an assignment have the same cures.
  const wording = sentence.replace(/^Argument of |parameter of /g, '');

  const isCompilerError = /type '|possibly '|No overload/i.test(sentence);
  const ranked = [
    heading && `4${heading}`,
    code ? `2ts${code}` : isCompilerError && `2${sentence}`,
    ...(isCompilerError ? [`3${wording}${pair}`, `1${wording}from${first}`, `1${wording}to${second}`] : []),
  ].flatMap((word) => (word ? `${word.replace(/\W/g, '').toLowerCase()}0` : []));
  return heading || isCompilerError ? ranked : [...ranked, ...query.split(/[\s\p{Z}\p{P}]+/u)];
}
