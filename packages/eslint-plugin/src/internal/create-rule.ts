import { ESLintUtils, type TSESLint } from '@typescript-eslint/utils';

/** The address of the docs site, with a slash at its end. The build puts it here, from `config/registry.json`. */
declare const SITE_URL: string | null;

/** What a rule says of itself, beside its description. */
export interface RuleDocs {
  /** The smallest config that holds the rule. */
  recommended: 'recommended' | 'strict';
  requiresTypeChecking: true;
}

/** A rule of this plugin. None has options. */
export type Rule<MessageId extends string = string> = TSESLint.RuleModule<MessageId, [], RuleDocs>;

/** Makes a rule, with a link to its page if the site has an address. */
export const createRule = ESLintUtils.RuleCreator<RuleDocs>((name) =>
  SITE_URL === null ? (undefined as never) : `${SITE_URL}rules/${name}`,
);
