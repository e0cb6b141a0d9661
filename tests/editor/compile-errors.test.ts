import { checkModule, testedVersions } from '@exactkit/compilers';
import { expect, test } from 'vitest';
import { mistakes } from './mistakes.js';
import { prelude } from './prelude.js';

const longest = 400;
const firstLine = prelude.split('\n').length;

test.each(testedVersions)(
  'on TypeScript %s, each mistake gets one short error, where it is',
  async (version) => {
    const source = prelude + mistakes.map(([code]) => `${code.replace('§', '')};`).join('\n');
    const errors = (await checkModule(version, source, import.meta.dirname)).trim().split(/\n(?=\S)/);
    for (const [index, [code, says]] of mistakes.entries()) {
      const own = errors.filter((error) => error.startsWith(`main.ts(${firstLine + index},`));
      const [, column, text = ''] = /^main\.ts\(\d+,(\d+)\): error TS\d+: (.*)/s.exec(own.join('\n')) ?? [];
      const about = `${code.slice(0, 60)}\n${text}\n`;
      expect.soft(text.replaceAll('\n', ' '), about).toMatch(says);
      expect.soft(text.length, about).toBeLessThanOrEqual(longest);
      expect.soft([own.length, Number(column)], about).toEqual([1, code.indexOf('§') + 1]);
    }
  },
);
