// Every member of a union
import { exhaustiveArray, match } from '@exactkit/exhaustive';

// Try adding 'amber'.
type Light = 'red' | 'green';

const lights = exhaustiveArray<Light>()(['red', 'green']);

for (const light of lights) {
  console.log(light, match(light, { red: () => 'wait', green: () => 'go' }));
}
