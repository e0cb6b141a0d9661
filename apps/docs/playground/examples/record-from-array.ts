// Groups that may be absent
import { countBy, groupBy } from '@exactkit/record-from-array';

type Input = { type: 'click'; x: number } | { type: 'key'; code: string };

const inputs: Input[] = [{ type: 'click', x: 4 }];

// Hover over `groups`, then try it without the `?.`.
const groups = groupBy(inputs, 'type');

console.log(groups.click?.[0].x, groups.key?.[0].code);
console.log(countBy(inputs, 'type'));
