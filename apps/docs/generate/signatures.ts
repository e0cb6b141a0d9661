import { declaredIn, type Declared, type Package } from '@exactkit/catalog';
import { ApiItemKind, ApiParameterListMixin, type ApiDeclaredItem } from '@microsoft/api-extractor-model';
import { format } from 'prettier';
import type { Member } from './declarations.js';

/** Code at the width of the page. */
export const formatted = (code: string): Promise<string> =>
  format(code, { parser: 'typescript', singleQuote: true, printWidth: 84 });

/** A declaration as it stands in the package's declaration file. */
export async function signatureOf(
  { kind, excerpt }: ApiDeclaredItem,
  members: Member[] = [],
): Promise<string> {
  const text = excerpt.text
    .replace(/^(export |declare )+/, '')
    // Comments inside a type are for those who change it.
    .replace(/\s*\/\*\*[^]*?\*\//g, '');
  // The excerpt of a constant starts with its name.
  if (/^\w+:/.test(text)) return formatted(`const ${text}`);
  if (kind !== ApiItemKind.Class && kind !== ApiItemKind.Interface) return formatted(text);
  return formatted(`${text}{ ${members.flatMap(({ signatures }) => signatures).join('\n')} }`);
}

/** The types of the package that these signatures name. */
export function typesIn(from: Package, { name, declarations }: Declared): Declared[] {
  const named = declarations.flatMap(({ excerptTokens }) =>
    excerptTokens.filter((token) => token.canonicalReference),
  );
  return declaredIn(from).filter(
    (each) => each.name !== name && named.some(({ text }) => text === each.name),
  );
}

/** How a parameter is listed: `name`, `name?` if some overload does without it, or `...name` for any number of them. */
export function parameterForm({ declarations }: Declared, name: string): string {
  const overloads = declarations.filter((each) => ApiParameterListMixin.isBaseClassOf(each));
  const isOptionalIn = (overload: (typeof overloads)[number]): boolean =>
    (overload.parameters.find((each) => each.name === name)?.isOptional ?? true) ||
    // A rest parameter whose type is `[name?: Type]` is one optional argument.
    overload.excerpt.text.includes(`[${name}?:`);
  if (overloads.some(isOptionalIn)) return `${name}?`;
  return overloads.some(({ excerpt }) => excerpt.text.includes(`...${name}:`)) ? `...${name}` : name;
}
