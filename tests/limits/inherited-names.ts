import { countBy } from '@exactkit/record-from-array';

const words: string[] = ['a'];
const input: string = 'toString';

const count: number | undefined = countBy(words, (word) => word)[input];
typeof count; // => 'function'

countBy(words, (word) => word, { nullPrototype: true })[input]; // => undefined
