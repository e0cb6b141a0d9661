import { table } from '../table.js';
import { measureLint } from './measure.js';
import { workloads } from './workloads.js';

const [small, large] = [250, 1000];

/** The fastest of five runs. */
function best(source: string): ReturnType<typeof measureLint> {
  return Array.from({ length: 5 }, () => measureLint(source)).sort(
    (left, right) => left.milliseconds - right.milliseconds,
  )[0];
}

export function lintReport(): string {
  const rows = Object.entries(workloads).map(([name, write]) => {
    const [few, many] = [best(write(small)), best(write(large))];
    const figures = (key: keyof typeof few, unit: (value: number) => string): string[] => [
      unit(few[key]),
      unit(many[key]),
      `${(many[key] / few[key]).toFixed(1)}×`,
    ];
    return [
      name,
      ...figures('milliseconds', (time) => `${time.toFixed(0)} ms`),
      ...figures('bytes', (size) => `${(size / 1000).toFixed(0)} kB`),
    ];
  });
  return `## The lint plugin

The time and the messages, as JSON, of \`configs.strict\` on one generated file of ${small} and of ${large.toLocaleString('en')} items. The compiler has
checked the file beforehand. Each time includes parsing, and is the fastest of five runs.

${table(['File', `Time, ${small}`, 'Time, four times that', 'Ratio', `Output, ${small}`, 'Output, four times that', 'Ratio'], rows)}`;
}
