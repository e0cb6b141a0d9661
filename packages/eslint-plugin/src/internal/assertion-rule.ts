import type { TSESLint } from '@typescript-eslint/utils';
import { typedFile, type Node, type TypedFile } from './context.js';
import { createRule, type Rule, type RuleDocs } from './create-rule.js';
import { isInstalled, moduleOf } from './imports.js';
import { offered, offerOf, type Offer } from './offers.js';

/** An assertion that a rule reports, and what could replace it. */
interface Finding<MessageId> {
  node: Node;
  messageId: MessageId;
  data?: Record<string, string>;
  offer?: Offer | undefined;
}

/** What sets one rule about assertions apart from the others. */
interface Definition<MessageId extends string> {
  name: string;
  description: string;
  config: RuleDocs['recommended'];
  messages: Record<MessageId, string>;
  find: (file: TypedFile, report: (finding: Finding<NoInfer<MessageId>>) => void) => TSESLint.RuleListener;
}

/** Makes a rule that offers a helper in place of an assertion. It reports at the end, when the file's offers are all known. */
export function assertionRule<MessageId extends string>({
  name,
  description,
  config,
  messages,
  find,
}: Definition<MessageId>): Rule {
  const texts = Object.entries<string>(messages).map(([id, text]) => [id, `${text}{{install}}`] as const);
  return createRule({
    name,
    meta: {
      type: config === 'strict' ? 'suggestion' : 'problem',
      docs: { description, recommended: config, requiresTypeChecking: true },
      fixable: 'code',
      hasSuggestions: true,
      schema: [],
      messages: { ...Object.fromEntries(texts), useHelper: 'Use {{name}} from {{module}}.{{effect}}' },
    },
    create(context: Parameters<Rule['create']>[0]) {
      const file = typedFile(context);
      const findings: Finding<MessageId>[] = [];
      return {
        ...find(file, (finding) => {
          findings.push({ ...finding, offer: offered(file, finding.offer) });
        }),
        'Program:exit'() {
          for (const { node, messageId, data, offer } of findings) {
            const install = installHint(file, offer);
            context.report({
              node,
              messageId,
              data: { ...data, install },
              ...(offer && offerOf(file, offer)),
            });
          }
        },
      };
    },
  });
}

function installHint(file: TypedFile, offer: Offer | undefined): string {
  if (!offer || isInstalled(file, offer.helper.from, offer.replaced)) return '';
  return ` Install ${moduleOf(file, offer.helper.from).replace(/^exactkit.*/, 'exactkit')} first.`;
}
