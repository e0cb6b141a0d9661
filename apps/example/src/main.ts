import { createRequire } from 'node:module';
import { appendOnlyMap, getOrInsertComputed, totalMapFromKeys } from '@exactkit/exact-map';
import { exhaustiveArray, match } from '@exactkit/exhaustive';
import {
  arrayOf,
  ensure,
  isBoolean,
  isString,
  oneOf,
  optional,
  orThrow,
  partition,
  recordOf,
  shape,
  withDefined,
} from '@exactkit/guards';
import { countBy, entriesOf, groupBy } from '@exactkit/record-from-array';

// Add a source to the union, and this list and the `match` below stop compiling until they have it too.
type Source = 'iana' | 'apache' | 'nginx' | 'unlisted';
const sources = exhaustiveArray<Source>()(['iana', 'apache', 'nginx', 'unlisted']);

const nameOf = (source: Source): string =>
  match(source, {
    iana: () => 'IANA',
    apache: () => 'Apache',
    nginx: () => 'nginx',
    unlisted: () => 'no source',
  });

// The data arrives as `unknown`. One check gives it a type, or says which path is wrong.
const data: unknown = createRequire(import.meta.url)('mime-db/db.json');
const isMediaType = shape({
  source: optional(oneOf(...sources)),
  extensions: optional(arrayOf(isString)),
  compressible: optional(isBoolean),
});
const database = ensure(data, recordOf(isMediaType), 'mime-db');

const types = entriesOf(database).map(([name, type]) => ({
  ...type,
  name,
  source: type.source ?? 'unlisted',
}));

// A group may be absent, and its type says so. A total map has every key, so its `get` has no `undefined`.
const groups = groupBy(types, 'source');
const bySource = totalMapFromKeys(sources, (source) => groups[source] ?? []);

console.log(`${types.length} media types in mime-db`);
for (const source of sources) console.log(`  ${nameOf(source).padEnd(10)} ${bySource.get(source).length}`);

// The guard narrows each type, so `extensions` is no longer optional.
const [withExtensions, without] = partition(types, withDefined('extensions'));
const byExtension = appendOnlyMap<string, typeof types, 'extensions'>();
for (const type of withExtensions) {
  for (const extension of type.extensions) getOrInsertComputed(byExtension, extension, () => []).push(type);
}

const shared = [...byExtension].filter(([, claims]) => claims.length > 1).map(([extension]) => extension);
const packing = countBy(types, (type) => (type.compressible === undefined ? 'unknown' : 'known'));

console.log(`\n${byExtension.size} extensions`);
console.log(`  ${shared.length} belong to more than one type: ${shared.slice(0, 5).join(', ')} and others`);
console.log(`  ${without.length} types have no extension`);
console.log(`  ${packing.unknown ?? 0} types do not say whether they compress\n`);

// `find` may give `undefined`. Where `!` would hide that, `orThrow` checks it.
const json = orThrow(
  types.find(({ name }) => name === 'application/json'),
  'the type of JSON',
);
console.log(`${json.name} is listed by ${nameOf(json.source)}\n`);

// `has` narrows `get`, even for a key that is known only at run time.
const asked = process.argv.slice(2).filter((argument) => argument !== '--');
for (const argument of asked.length > 0 ? asked : ['json', 'wav', 'mp4', 'constructor']) {
  const extension = argument.replace(/^\./, '').toLowerCase();
  const answer = byExtension.has(extension)
    ? byExtension.get(extension).map((type) => `${type.name} (${nameOf(type.source)})`)
    : ['unknown'];
  console.log(`.${extension}: ${answer.join(', ')}`);
}
