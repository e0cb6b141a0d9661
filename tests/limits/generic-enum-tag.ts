import { hasTag } from '@exactkit/guards';

enum Level {
  Low,
  High,
}

const highOnly = <Task extends { level: Level }>(task: Task): string[] =>
  hasTag(task, 'level', 1) ? [task] : [];
highOnly({ level: Level.High }); // => [{ level: 1 }]
