export { configs, default } from './plugin.js';
