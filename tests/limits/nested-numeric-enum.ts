import { oneOf, shape } from '@exactkit/guards';

enum Level {
  Low,
  High,
}
const hasLevel = shape({ level: oneOf(Level.Low, Level.High) });

const unlevelled = (row: { level: number } | null): null =>
  hasLevel(row) ? null : row;
unlevelled({ level: 7 }); // => { level: 7 }
