import { exactMap } from '@exactkit/exact-map';
import { reactive, shallowRef } from 'vue';

const settings = exactMap([
  ['host', 'db1'],
  ['port', 80],
]);
reactive(settings).set('port', 'eighty');

const port: number | undefined = shallowRef(settings).value.get('port');
port; // => 'eighty'
