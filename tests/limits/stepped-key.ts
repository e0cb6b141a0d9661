import { appendOnlyMap } from '@exactkit/exact-map';

const pages = appendOnlyMap<number, string, 'pages'>([[1, 'first']]);
let page = Number('1');

if (pages.has(page)) {
  page++;
  const text: string = pages.get(page);
  text; // => undefined
}
