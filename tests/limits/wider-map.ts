import { exactMap } from '@exactkit/exact-map';

const settings = exactMap([['port', 80]]);
const wider: Map<string, unknown> = settings;
wider.set('port', 'eighty');

const port: number | undefined = settings.get('port');
port; // => 'eighty'
