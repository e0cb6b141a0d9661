import { assertionRule } from '../internal/assertion-rule.js';
import { PRESENCE_ASSERTED, withOrThrow } from '../internal/checks/or-throw.js';
import type { Rule } from '../internal/create-rule.js';
import { asMapGet } from '../internal/built-in-calls.js';

const rule: Rule = assertionRule({
  name: 'no-nullish-assertion',
  description: 'Disallow any other `!`',
  config: 'strict',
  messages: {
    nonNullAsserted: PRESENCE_ASSERTED,
  },
  find: (file, report) => ({
    TSNonNullExpression(node) {
      // `no-map-assertion` reports a map's `get`.
      if (!asMapGet(file, node.expression))
        report({ node, messageId: 'nonNullAsserted', offer: withOrThrow(file, node) });
    },
  }),
});

export default rule;
