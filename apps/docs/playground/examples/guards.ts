// Checking parsed JSON
import {
  arrayOf,
  assertIs,
  isNumber,
  isString,
  shape,
} from '@exactkit/guards';

const isOrder = shape({
  id: isString,
  lines: arrayOf(shape({ qty: isNumber })),
});

// Try putting the 2 in quotes, and run again.
const order: unknown = JSON.parse('{ "id": "o1", "lines": [{ "qty": 2 }] }');

assertIs(order, isOrder, 'order');
console.log(order.id, order.lines);
