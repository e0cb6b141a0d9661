import { isArray, isString, shape } from '@exactkit/guards';

// What the reader typed. A tab remembers what it shows, and the browser keeps the latest edits of all tabs.

/** Code that the reader has edited. */
export interface Draft {
  id: string;
  code: string;
}

const KEPT = 20;
const [DRAFTS, SHOWN, OWN] = ['drafts', 'shown', 'own'].map((name) => `exactkit-playground-${name}`);

const isDraft = shape({ id: isString, code: isString });

/** A browser may refuse its storage, or hold anything in it. */
function read(storage: () => Storage, key: string): unknown {
  try {
    return JSON.parse(storage().getItem(key) ?? 'null');
  } catch {
    return null;
  }
}

/** Stores a value, and says whether the browser took it. */
function write(storage: () => Storage, key: string, value: unknown): boolean {
  try {
    storage().setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** The stored drafts, the latest first. */
export function storedDrafts(): Draft[] {
  const stored = read(() => localStorage, DRAFTS);
  return isArray(stored) ? stored.filter(isDraft) : [];
}

/** The lines of a program that say something. */
export const linesOf = (code: string): string[] =>
  code
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => /[\p{L}\p{N}]/u.test(line));

/** Whether `newer` has all lines of `older`, or all but one of several. */
function isEarlierForm(older: Draft, newer: Draft): boolean {
  const [lines, kept] = [linesOf(older.code), new Set(linesOf(newer.code))];
  return lines.filter((line) => !kept.has(line)).length <= (lines.length > 3 ? 1 : 0);
}

/** `drafts` with `draft` in front. If there is no room, an earlier form of a later draft goes first, and else the oldest. */
export function withDraft(drafts: Draft[], draft: Draft): Draft[] {
  const all = [draft, ...drafts];
  if (all.length <= KEPT) return all;
  const spare = all.findLast((each, index) =>
    all.slice(0, index).some((newer) => isEarlierForm(each, newer)),
  );
  return all.filter((each) => each !== spare).slice(0, KEPT);
}

export const storeDrafts = (drafts: Draft[]): boolean => write(() => localStorage, DRAFTS, drafts);

export function lastShown(): Draft | undefined {
  const stored = read(() => sessionStorage, SHOWN);
  return isDraft(stored) ? stored : undefined;
}

/** Remembers what this tab shows: a draft, an example under its name, or the code of a link under an empty id. */
export const rememberShown = (shown: Draft): boolean => write(() => sessionStorage, SHOWN, shown);

/**
 * The ids of the drafts that this tab began. They are stored only while the page is away, so a reload finds them, and a
 * duplicate of the tab, which gets a copy of its storage, does not.
 */
export function claimOwnDrafts(): Set<string> {
  const stored = read(() => sessionStorage, OWN);
  const ids = new Set(isArray(stored) ? stored.filter(isString) : []);
  const claim = (): boolean => write(() => sessionStorage, OWN, []);
  claim();
  addEventListener('pageshow', claim);
  addEventListener('pagehide', () => write(() => sessionStorage, OWN, [...ids]));
  return ids;
}
