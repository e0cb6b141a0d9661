import type { TSESLint } from '@typescript-eslint/utils';
import { typedFile, type Node, type TypedFile } from './context.js';
import { createRule, type Rule, type RuleDocs } from './create-rule.js';
import { isInstalled, moduleOf } from './imports.js';
import { offered, offerOf } from './offers.js';
import type { Rewrite } from './rewrite.js';

/** An assertion that a rule reports, and what could replace it. */
interface Finding<MessageId> {
  node: Node;
  messageId: MessageId;
  data?: Record<string, string>;
  rewrite?: Rewrite | undefined;
  /** Whether the rewrite compiles, and keeps the result of code that did not throw. `--fix` then applies it. */
  isSafe?: boolean;
}

/** What sets one rule about assertions apart from the others. */
interface Definition<MessageId extends string> {
  name: string;
  description: string;
  /** A rule of `strict` reports only where it has an offer. */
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
      messages: { ...Object.fromEntries(texts), useHelper: 'Use {{name}} from {{module}}.' },
    },
    create(context: Parameters<Rule['create']>[0]) {
      const file = typedFile(context);
      const findings: Finding<MessageId>[] = [];
      return {
        ...find(file, (finding) => {
          const rewrite = offered(file, finding.rewrite);
          if (rewrite || config !== 'strict') findings.push({ ...finding, rewrite });
        }),
        'Program:exit'() {
          for (const { node, messageId, data, rewrite, isSafe = false } of findings) {
            const lacking =
              rewrite && !isInstalled(file, rewrite.helper.from, rewrite.replaced)
                ? rewrite.helper.from
                : undefined;
            const install = lacking
              ? ` Install ${moduleOf(file, lacking).replace(/^exactkit.*/, 'exactkit')} first.`
              : '';
            context.report({
              node,
              messageId,
              data: { ...data, install },
              ...(rewrite && offerOf(file, rewrite, isSafe)),
            });
          }
        },
      };
    },
  });
}
