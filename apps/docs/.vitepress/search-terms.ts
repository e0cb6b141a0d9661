/**
 * The words to search for. A pasted error is mostly the user's own paths and names, so it is recognised by its wording
 * and replaced by the word for the section that answers it. The first pattern that matches wins.
 *
 * VitePress sends this function to the browser as text, so it can use nothing from outside itself.
 */
export function searchTerms(query: string): string[] {
  const sections: [error: RegExp, heading: string][] = [
    [/asserts that the key (is in the map|was just set)|kind of value the map holds/, 'no-map-assertion'],
    [/ties this cast to the object|does not say which keys it has/, 'no-keys-assertion'],
    [/only gets the value past|asserts that the object has the key/, 'no-membership-assertion'],
    [/types the record before|ties this cast to the items/, 'no-record-assertion'],
    [/relies on the check on line/, 'no-stale-proof'],
    [/so a false answer rules that type out/, 'no-inferred-predicate'],
    [/asserts that the value is neither null/, 'no-nullish-assertion'],
    [/asserts the type of the value/, 'no-narrowing-assertion'],

    [/~checked/, 'a-checked-literal-cannot-be-used-as-an-index'],
    [/proved this key present/, 'has-proved-this-key-present-so-it-cannot-be-removed'],
    [/(missing|unexpected) handler: /, 'missing-handler-or-unexpected-handler'],
    [/\{ (missing|repeated): /, 'an-array-must-list-every-member-of-a-union'],
    [/getOrThrow: missing key/, 'rangeerror-missing-key'],
    [/expected a key, got/, 'typeerror-expected-a-key-got-undefined'],
    [
      /(ensure|assertIs): (unexpected|missing)|orThrow: expected/,
      'typeerror-from-orthrow-ensure-or-assertis',
    ],

    [/Object is possibly '(undefined|null)'/, 'object-is-possibly-undefined'],
    [/' is possibly '(undefined|null)'/, 'a-variable-or-a-field-is-possibly-undefined'],
    [/to index type '\{\}'/, 'the-type-of-a-reduce-into-an-object'],
    [
      /implicitly has an 'any' type because (expression|index)/,
      'element-implicitly-has-an-any-type-string-can-t-be-used-to-index',
    ],
    [
      /reduced to 'never' because property|Argument of type '[A-Z]\w*' is not assignable to parameter of type 'never'/,
      'calling-a-handler-from-a-table',
    ],
    [/to parameter of type '\[.*\.\.\./, 'length-0-does-not-make-an-array-non-empty'],
    [/ype '[^']* \| (undefined|null)' is not assignable/, 'string-undefined-is-passed-for-a-string'],
    [
      /Argument of type '(string|number)' is not assignable to parameter of type '["\dA-Z]/,
      'includes-and-set-has-refuse-a-wider-value',
    ],
    [/ype 'string' is not assignable to type '[A-Z]/, 'a-string-is-not-assignable-to-an-enum'],
    [
      /is of type 'unknown'|does not exist on type '(object|unknown|\{\})'/,
      'property-does-not-exist-on-type-unknown-or-object',
    ],
    [/Property 'code' does not exist on type 'Error'/, 'the-code-of-a-caught-error'],
    [/does not exist on type '[^']* \| /, 'property-does-not-exist-on-a-union'],
  ];
  const heading =
    /@exactkit\/(no-[\w-]+)/.exec(query)?.[1] ??
    sections.find(([error]) => error.test(query))?.[1] ??
    // The index of errors has a section for each of these codes.
    /\b(?:ts\(?)?(2322|2339|2345|2532|2684|2739|2769|7053|18046|18048)\b/i
      .exec(query)?.[1]
      .replace(/^/, 'ts');
  return heading ? [`0${heading.replace(/\W/g, '')}0`] : query.split(/[\s\p{Z}\p{P}]+/u);
}
