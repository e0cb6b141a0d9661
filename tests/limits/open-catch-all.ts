import { exactMap, type Es } from '@exactkit/exact-map';

type Env = Es<['PORT', number] | [string, string]>;
const env = exactMap<Env>([['PORT', 'eighty']]);

const port: number | undefined = env.get('PORT');
port; // => 'eighty'
