import plugin from './plugin.js';

// `require` gives the plugin itself, since ESLint refuses two objects under one name. `default` is the same object.
export = Object.defineProperty(plugin, 'default', { value: plugin });
