import { requireKeys } from '@exactkit/record-from-array';

const urls: { de?: string } = { de: undefined };

const url: string = requireKeys(urls, ['de']).de;
url; // => undefined
