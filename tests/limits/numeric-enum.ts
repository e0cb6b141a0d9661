import { exactMap, type Es } from '@exactkit/exact-map';

enum Level {
  Low,
  High,
}
const settings = exactMap<Es<['level', Level]>>();

const level: Level | undefined = settings
  .set('level', Number('7'))
  .get('level');
level; // => 7
