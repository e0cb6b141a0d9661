import { table, verdict } from '../table.js';
import { budgets } from './budgets.js';
import { bytesOf } from './measure.js';

const others: [source: string, names: string, budget?: number][] = [
  ['es-toolkit', 'keyBy'],
  ['remeda', 'indexBy'],
  ['lodash/keyBy.js', 'default'],
  ['@exactkit/exhaustive', 'matchBy'],
  ['ts-pattern', 'match'],
  ['@exactkit/guards', 'shape, arrayOf, isString'],
  ['valibot', 'is, object, array, string'],
];

export async function bytesReport(): Promise<string> {
  const rows = await Promise.all(
    [...budgets, ...others].map(async ([source, names, budget]) => ({
      source,
      names,
      budget,
      bytes: await bytesOf(source, names),
    })),
  );
  return `## Bytes

An import of the built package, bundled and minified by esbuild, then gzipped at level 9, header included.

${table(
  ['Package', 'Import', 'Bytes', 'Budget'],
  rows.map(({ source, names, bytes, budget }) => [
    source,
    names === '*' ? 'everything' : names,
    bytes,
    budget ?? '',
  ]),
  2,
)}

${verdict(
  'Within budget',
  rows
    .filter(({ bytes, budget = Infinity }) => bytes > budget)
    .map(({ source, names }) => `${names} of ${source}`),
)}`;
}
