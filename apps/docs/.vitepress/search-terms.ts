/**
 * The words to search for. A pasted error is mostly the user's own paths and names, so it is reduced to its wording and
 * the kinds of type that it names. The errors of the recipes are indexed by the same words. Each starts with its rank:
 *
 * - 4: the section about a message of ours, or whose heading or lint message the query starts with
 * - 3: recipes with that wording and the same kinds of type
 * - 2: the list of recipes for that code, or for that wording
 * - 1: recipes with that wording, and one of the kinds of type
 * - 0: recipes whose error has one of its words, and last "Find your error", so that no search ends in nothing
 *
 * Any other query is searched for by its own words too.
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
    [/\b(ensure|assertIs|orThrow): /, 'typeerror-from-orthrow-ensure-or-assertis'],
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
    [/^(EventTarget|\w*Element)\b/, 'dom'],
    [/ & |[bB]rand|(Id|ID|Slug|Email|Token)\b/, 'brand'],
  ];
  const heading =
    /@exactkit\/(no-[\w-]+)/.exec(query)?.[1] ?? ours.find(([message]) => message.test(query))?.[1];
  const code = /(?:\bts\(?|^)(\d{4,5})\b/i.exec(query)?.[1];

  // The message is the first sentence that reads like the compiler's. Before it may stand a path, a code or "Type error:".
  const quoted = /(?<!\w)'(.*?)'(?!\w)/g;
  const names = Array.from(query.matchAll(quoted), ([, name]) => name);
  const sentences = query.replace(quoted, '§').split(/[.:]|\b(?:error|warning|TS\d+)\b|\]/i);
  const at = sentences.findIndex((each) => /(type|possibly) §|§ (is|has|can|does) |No overload/i.test(each));
  const isCompilerError = at >= 0;
  const sentence = sentences[at] ?? '';
  const namesUpTo = (end: number): number => sentences.slice(0, end).join().split('§').length - 1;
  const [first = '', second = ''] = names
    .slice(namesUpTo(at), namesUpTo(at + 1))
    .slice(-2)
    .map((name) => kinds.find(([pattern]) => pattern.test(name))?.[1] ?? 'other');
  // Some values need the same cure wherever they are passed.
  const pair = ['gaps', 'absent', 'unknown'].includes(first) ? first : first + second;
  // An argument and an assignment have the same cures.
  const wording = sentence.replace(/Argument of |parameter of /g, '');

  const ranked = [
    `4${heading ?? query.split('. ')[0]}`,
    code ? `2ts${code}` : isCompilerError && `2${sentence}`,
    ...(isCompilerError ? [`3${wording}${pair}`, `1${wording}from${first}`, `1${wording}to${second}`] : []),
    ...(isCompilerError
      ? [...(sentence.match(/\w{4,}/g) ?? []), first, second].map((word) => `0${word}`)
      : []),
    '0anything',
  ].flatMap((word) => (word ? `${word.replace(/\W/g, '').toLowerCase()}0` : []));
  return isCompilerError ? ranked : [...ranked, ...query.split(/[\s\p{Z}\p{P}]+/u)];
}

/**
 * The form in which a word is indexed and looked up, so that "throws" finds "throw" and "list" finds "array". A word that
 * says nothing has none. This function is sent to the browser as text too.
 */
export function searchWord(word: string): string | null {
  const empty =
    'a an and are as at be by can do does for from how i if in into is it its my of on or so that the this to ts typescript want whether which with you your';
  const alike = [
    'array list',
    'object record dictionary',
    'property field attribute prop',
    'item element',
    'check test verify validate',
    'convert turn',
    'make create build',
    'missing absent',
    'has have contain include',
    'type typed',
    'nest nested',
    'require required',
    'group grouped bucket',
    'all every each',
    'loop iterate',
    'remove drop strip',
    'repeated duplicate duplicated',
    'error exception',
    'default fallback',
  ];
  const stem = (each: string): string =>
    each.length > 3 ? each.replace(/ies$/, 'y').replace(/(?<=...)(ing|es|(?<!s)s|e)$/, '') : each;
  const lower = word.toLowerCase();
  if (empty.split(' ').includes(lower)) return null;
  const same = alike.map((line) => line.split(' ').map(stem)).find((stems) => stems.includes(stem(lower)));
  return same?.[0] ?? stem(lower);
}
