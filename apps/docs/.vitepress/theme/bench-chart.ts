import { h, type FunctionalComponent } from 'vue';
import { data } from './bench.data.js';

const longest = Math.max(...data.flatMap(({ bars }) => bars.map(({ value }) => value)));

/** The reducer timings as bars, all on one scale. */
export const BenchChart: FunctionalComponent = () =>
  h('figure', { class: 'chart' }, [
    ...data.map(({ title, bars }) =>
      h('div', [
        h('strong', title),
        ...bars.map(({ name, value }) =>
          h('div', { class: ['bar', { ours: name === 'exactkit' }] }, [
            h('span', name),
            h('i', { style: { width: `${(value / longest) * 55}%` } }),
            h('span', value.toFixed(0)),
          ]),
        ),
      ]),
    ),
    h('figcaption', 'Nanoseconds per item, at 1,000 items. Shorter is better.'),
  ]);
