import { importEverything } from '../support/imports.js';

/** The members of a large union. */
export const many = Array.from({ length: 30 }, (_, index) => `member${index}`);

/** What the samples in the editor tests refer to. */
export const prelude = `${importEverything}
import type { AppendOnlyMap, RecordMap, TotalMap } from '@exactkit/exact-map';
interface User { id: string; name: string; photo?: string; team: 'red' | 'blue' }
interface Prefs { volume: number; voice: string }
type Figure = { kind: 'dot' } | { kind: 'bar'; length: number };
type Colour = 'red' | 'green' | 'blue';
type Many = ${many.map((member) => `'${member}'`).join(' | ')};
type Settings = Es<['host', string] | ['port', number]>;
enum Level { Low, High }
declare const user: User, users: User[], figure: Figure, figures: Figure[], colour: Colour, member: Many;
declare const config: { db?: { pool?: { size: number } } }, layers: Map<string, Figure>, data: unknown;
declare const prefs: RecordMap<Prefs>, total: TotalMap<Settings>, keyMap: ExactKeyMap<Settings>;
declare const ages: AppendOnlyMap<'ann' | 'bo', number, 'ages'>;
declare function later<Value>(value: Value): Promise<Value>;
declare const isOne: (count: number) => count is 1;
const settings = exactMap<Settings>();
`;
