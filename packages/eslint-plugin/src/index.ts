export { configs, default, meta, rules } from './plugin.js';
