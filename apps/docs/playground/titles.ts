import { countBy } from '@exactkit/record-from-array';
import { linesOf, type Draft } from './drafts.js';

/** A function that names each of `drafts` by when it was begun, and by its first line that no example and no other draft has. */
export function titlesAmong(drafts: Draft[], examples: Draft[]): (draft: Draft) => string {
  const inExamples = new Set(examples.flatMap(({ code }) => linesOf(code)));
  const draftsWith = countBy(
    drafts.flatMap(({ code }) => [...new Set(linesOf(code))]),
    (line) => line,
  );
  return ({ id, code }) => {
    const begun = new Date(Number(id.replace('draft-', '')));
    const time = begun.toLocaleString([], {
      month: 'short',
      day: 'numeric',
      hour: 'numeric',
      minute: '2-digit',
    });
    const lines = linesOf(code);
    const own = lines.filter((line) => !inExamples.has(line) && !line.startsWith('import '));
    const line = own.find((each) => draftsWith[each] === 1) ?? own.at(0) ?? lines.at(0) ?? '(empty)';
    return `${line.slice(0, 40)} (${time})`;
  };
}
