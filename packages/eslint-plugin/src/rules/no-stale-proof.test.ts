import { checkRule } from '../../test/check-rule.js';
import noStaleProof from './no-stale-proof.js';

const inFunction = (body: string) => `import { appendOnlyMap, guarded } from '@exactkit/exact-map';
import * as guards from '@exactkit/guards';
import { hasDefined as has, hasPath, hasTag, isNonEmpty } from '@exactkit/guards';
type Pet = { kind: 'cat'; lives: number } | { kind: 'dog'; breed: string };
interface User { name?: string | undefined; nick?: string | undefined; age: number; home?: { city?: string } }
declare function greet(user: { name: string }): void;
declare function save(user: User): void;
export function run(page: number, user: User, pet: Pet, queue: string[], text: string) {
  let pages = appendOnlyMap<number, string, 'pages'>();
  const scores = guarded(new Map<string, number>());
  ${body}
}`;

checkRule('no-stale-proof', noStaleProof, {
  valid: [
    'while (pages.has(page)) { pages.get(page).length; page++; }',
    'for (let next = page; pages.has(next); next++) pages.get(next).length;',
    'if (pages.has(page)) { page++; if (pages.has(page)) pages.get(page).length; }',
    'if (pages.has(page)) { page++; pages.set(page, ""); pages.get(page).length; }',
    'if (pages.has(page)) { page++; return pages.get(page) ?? page.toFixed(); }',
    'if (pages.has(page)) { page = 2; return pages.get(page); }',
    'if (pages.has(page)) { if (text) { page++; return; } pages.get(page).length; }',
    'if (pages.has(page)) { { let page = 1; page++; } pages.get(page).length; }',
    'const plain = new Map([[1, 2]]); if (plain.has(page)) { page++; return plain.get(page); }',
    "const ok = scores.has('a'); scores.delete('b'); if (ok) scores.get('a').toFixed();",
    "const ok = scores.has('a'); scores.set('a', 1); if (ok) scores.get('a').toFixed();",
    "const ok = scores.has('a'); if (ok) scores.get('a').toFixed(); scores.delete('a'); return scores.get('a');",
    "scores.delete('a'); const ok = scores.has('a'); if (ok) scores.get('a').toFixed();",
    "const ok = has(user, 'name'); user.name = 'ann'; if (ok) user.name.length;",
    "const ok = has(user, 'name'); user.nick = undefined; user.age++; if (ok) user.name.length;",
    "const ok = has(user, 'name'); delete user.name; if (ok) { user.age.toFixed(); save(user); }",
    "const ok = has(user, 'name'); delete user.name; user.name = ''; if (ok) user.name.length;",
    "const ok = has(user, 'name'); delete user.name; if (ok && user.name !== undefined) user.name.length;",
    "const ok = has(user, 'name', 'nick'); delete user.nick; if (ok) user.name.length;",
    "if (has(user, 'name')) { user.name += '!'; user.name = user.name.trim(); greet(user); }",
    'while (isNonEmpty(queue)) { queue[0].length; queue.shift(); }',
    'if (isNonEmpty(queue)) { queue.pop(); return queue.length + queue.join(); }',
    'if (isNonEmpty(queue)) { queue.shift(); for (const item of queue) item.trim(); return [...queue, queue[page]]; }',
    'if (isNonEmpty(queue)) { queue.shift(); if (queue.length > 0) return queue[0].length; }',
    'if (isNonEmpty(queue)) { queue.splice(1, 1); queue.splice(0, 1, text); return queue[0].length; }',
    'if (isNonEmpty(queue)) { queue.pop(); return queue; }',
    'if (guards.isNumber(page)) { page++; page.toFixed(); }',
    'const box: { size: unknown } = { size: 1 }; if (guards.isNumber(box.size)) { box.size++; box.size.toFixed(); }',
    'const own = (value: User): value is User & { name: string } => true; const ok = own(user); delete user.name; if (ok) user.name.length;',
  ].map(inFunction),
  invalid: [
    'if (pages.has(page)) { page++; pages.get(page).length; }',
    'if (!pages.has(page)) return; if (text) page--; return pages.get(page);',
    'if (pages.has(page)) while (text) { pages.get(page).length; --page; }',
    'if (pages.has(user.age)) { user.age++; pages.get(user.age).length; }',
    'if (pages.has(page)) { pages = appendOnlyMap(); pages.get(page).length; }',
    "const ok = scores.has('a'); scores.delete('a'); if (ok) scores.get('a').toFixed();",
    "const ok = scores.has('a'); scores.delete(text); return ok && scores.get('a').toFixed();",
    "const gone = !scores.has('a'); try { scores.clear(); } catch {} if (!gone) scores.get('a').toFixed();",
    "const ok = has(user, 'name'); delete user.name; if (ok) user.name.length;",
    "const ok = guards.hasPresent(user, 'name'); user.name = undefined; if (ok) user.name.length;",
    "const ok = has(user, 'name'); user.name = user.nick; if (ok) greet(user);",
    "const ok = has(user, 'name'); delete user.name; if (ok) { const { name } = user; }",
    "const ok = hasPath(user, ['home', 'city'], guards.isString); user.home = {}; if (ok) user.home.city.length;",
    "const ok = hasTag(pet, 'kind', 'cat'); pet.kind = 'dog'; if (ok) pet.lives;",
    'if (isNonEmpty(queue)) { queue.pop(); queue[0].length; }',
    'if (isNonEmpty(queue)) { queue.splice(0, 1); const [first] = queue; }',
    'if (isNonEmpty(queue)) { queue.shift(); const full: [string, ...string[]] = queue; }',
    'if (isNonEmpty(queue)) { queue.length = 0; queue[0].length; }',
    'let level = page as 1 | 2 | 3; if (guards.isMemberOf(new Set([1, 2] as const), level)) { level++; const low: 1 | 2 = level; }',
  ].map((body) => ({ code: inFunction(body), reports: 'staleRead' })),
});
