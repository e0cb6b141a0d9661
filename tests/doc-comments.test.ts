import { exportsOf, isPhantomParameter, packages } from '@exactkit/catalog';
import { ApiParameterListMixin } from '@microsoft/api-extractor-model';
import { expect, test } from 'vitest';

test.each(packages)('each overload that $name exports has a full doc comment', (from) => {
  const lacking = exportsOf(from).flatMap(({ name, isType, declarations, comments }) =>
    declarations.flatMap((declaration, index) => {
      const { summary, examples, params, returns } = comments[index];
      const listed = ApiParameterListMixin.isBaseClassOf(declaration) ? declaration.parameters : undefined;
      // A guard that is exported as a constant has its one parameter in its type.
      const parameters =
        listed?.map((each) => each.name) ?? (!isType && /^is[A-Z]/.test(name) ? ['value'] : undefined);
      return [
        ...(summary ? [] : ['a summary']),
        ...(examples.length > 0 ? [] : ['an @example']),
        ...(parameters && !returns ? ['@returns'] : []),
        ...(parameters ?? [])
          .filter((each) => !isPhantomParameter(each) && !params.has(each))
          .map((each) => `@param ${each}`),
      ].map((part) => `${name} needs ${part}`);
    }),
  );
  expect(lacking).toEqual([]);
});
