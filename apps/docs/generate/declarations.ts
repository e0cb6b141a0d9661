import path from 'node:path';
import { isPhantomParameter, type Package } from '@exactkit/catalog';
import { consumerOptions, programMaker } from '@exactkit/compilers';
import ts from 'typescript';

// What only the compiler knows of a built package: inherited members, and the fields of an options type.

/** A member of an interface, or a field of an options object. */
export interface Member {
  /** Its name, and for a method the parameters: `set(key, value)`. */
  form: string;
  /** What each overload's comment says. */
  descriptions: string[];
  signatures: string[];
}

export interface Declarations {
  options(name: string): Member[];
  members(name: string): Member[];
}

/** The members that a map takes from the standard library as they are. */
const STANDARD: Record<string, string> = {
  size: 'The number of entries.',
  forEach: 'Calls a function for each entry.',
  keys: 'The keys, in the order of insertion.',
  values: 'The values, in the order of insertion.',
  entries: 'The entries, in the order of insertion.',
};

function parameterList({ parameters }: ts.SignatureDeclaration): string {
  const names = parameters
    .filter(({ name }) => !isPhantomParameter(name.getText()))
    .map(({ name, questionToken, dotDotDotToken, type }) => {
      // A rest parameter that is typed as a tuple stands for one optional argument.
      const isOne = dotDotDotToken && type?.getText().includes(`[${name.getText()}`);
      return `${dotDotDotToken && !isOne ? '...' : ''}${name.getText()}${questionToken || isOne ? '?' : ''}`;
    });
  return `(${names.join(', ')})`;
}

export function declarationsOf({ folder }: Package): Declarations {
  const file = path.join(folder, 'dist/index.d.ts');
  // This library has `getOrInsert`, which the maps offer only where it does.
  const program = programMaker('6.0', { ...consumerOptions, lib: ['lib.esnext.d.ts'] })([file]);
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);

  function exported(name: string): ts.Symbol {
    const symbol = module && checker.tryGetMemberInModuleExports(name, module);
    if (!symbol) throw new RangeError(`${file} does not export ${name}`);
    return symbol;
  }
  const overloadsOf = (name: string): ts.FunctionDeclaration[] =>
    (exported(name).declarations ?? []).filter(ts.isFunctionDeclaration);

  function memberOf(symbol: ts.Symbol): Member {
    const parts = (symbol.declarations ?? []).filter((part) => !part.getText().includes('forInference'));
    const own = parts.filter((part) => part.getSourceFile() === source);
    const method = parts.findLast(ts.isFunctionLike);
    const name = checker.symbolToString(symbol).replace(/^\[(\w+)Name\]$/, '$1');
    const comments = own.flatMap((part) => ts.getJSDocCommentsAndTags(part).filter(ts.isJSDoc));
    const descriptions = comments.map(({ comment }) => ts.getTextOfJSDocComment(comment) ?? '');
    return {
      form: method ? name + parameterList(method) : name,
      descriptions: own.length > 0 ? [...new Set(descriptions)] : [STANDARD[name] ?? 'As in `Map`.'],
      signatures: own.map((part) => part.getText()),
    };
  }

  return {
    options(name) {
      const parameter = overloadsOf(name)
        .at(0)
        ?.parameters.find((each) => each.name.getText() === 'options');
      const declared = parameter && checker.getTypeAtLocation(parameter);
      // A rest parameter is a list of one optional argument.
      const type = parameter?.dotDotDotToken ? declared?.getConstraint()?.getNumberIndexType() : declared;
      const fields = type?.getNonNullableType().getProperties() ?? [];
      return fields
        .filter(({ valueDeclaration }) => valueDeclaration?.getSourceFile() === source)
        .map(memberOf);
    },

    members(name) {
      const symbol = exported(name);
      if (!(symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class))) return [];
      const constructor = symbol.members?.get(ts.InternalSymbolName.Constructor);
      const call = symbol.members?.get(ts.InternalSymbolName.Call);
      // A phantom member, whose name has a tilde, is never set.
      const properties = checker
        .getDeclaredTypeOfSymbol(symbol)
        .getProperties()
        .filter((each) => !each.name.includes('~'));
      const members = properties.map(memberOf).sort((left, right) => left.form.localeCompare(right.form));
      const isSymbolKeyed = ({ form }: Member): boolean => form.startsWith('[');
      return [
        ...(constructor ? [{ ...memberOf(constructor), form: `new ${name}(entries?)` }] : []),
        ...(call ? [{ ...memberOf(call), form: memberOf(call).form.replace(/^\w+/, '') }] : []),
        ...members.filter((each) => !isSymbolKeyed(each)),
        ...members.filter(isSymbolKeyed),
      ];
    },
  };
}
