// A Map with a type for each key
import { exactMap, type Es } from '@exactkit/exact-map';

type Settings = Es<['host', string] | ['port', number]>;

const settings = exactMap<Settings>([['host', 'db1']]);

// Try storing the port as text.
settings.set('port', 5432);

// Try reading the port without asking first.
if (settings.has('port')) {
  const next = settings.get('port') + 1;
  console.log('next port:', next);
}

console.log(settings);
