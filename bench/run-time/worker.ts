import { createHash } from 'node:crypto';
import { isKeyOf } from '@exactkit/guards';
import { contenders } from './contenders.js';
import { makeRows } from './rows.js';

// One contender on one size, alone in this process. It takes a reading, or digests its result, when asked.

const [table, task, contender, size] = process.argv.slice(2);
if (!isKeyOf(contenders, table)) throw new RangeError(`No table is called ${table}`);
const work = contenders[table][task][contender];
const rows = makeRows(Number(size));
const callsPerLook = Math.ceil(5000 / rows.length);
let result: unknown;

function nanosecondsPerItem(): number {
  const start = performance.now();
  let calls = 0;
  for (; performance.now() - start < 5; calls += callsPerLook) {
    for (let call = 0; call < callsPerLook; call++) result = work(rows);
  }
  return ((performance.now() - start) * 1e6) / calls / rows.length;
}

process.on('message', (request) => {
  process.send?.(
    request === 'time'
      ? nanosecondsPerItem()
      : createHash('sha1')
          .update(JSON.stringify(result instanceof Map ? [...result] : result))
          .digest('hex'),
  );
});
