import { table } from '../table.js';
import { packages } from './budgets.js';
import { bytesOf, bytesOfEach } from './measure.js';

const compared: [source: string, names: string][] = [
  ['@exactkit/record-from-array', 'keyBy'],
  ['es-toolkit', 'keyBy'],
  ['remeda', 'indexBy'],
  ['lodash/keyBy.js', 'default'],
  ['@exactkit/exhaustive', 'matchBy'],
  ['ts-pattern', 'match'],
  ['@exactkit/guards', 'shape, arrayOf, isString'],
  ['valibot', 'is, object, array, string'],
];

export async function bytesReport(): Promise<string> {
  const own = await Promise.all(
    packages.map(async (source) => {
      const [{ name, bytes }] = (await bytesOfEach(source)).slice(-1);
      return [source, name, bytes, await bytesOf(source, '*')];
    }),
  );
  const rows = await Promise.all(
    compared.map(async ([source, names]) => [source, names, await bytesOf(source, names)]),
  );
  return `## Bytes

An import of the built package, bundled and minified by esbuild, then gzipped at level 9, header included. Most of
the bytes of one import are its checks on arguments and their messages, which further imports share.

${table(['Package', 'Largest import', 'Its bytes', 'Whole package'], own, 2)}

${table(['Package', 'Import', 'Bytes'], rows, 2)}`;
}
