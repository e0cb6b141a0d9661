import fs from 'node:fs';
import path from 'node:path';
import { consumerOptions, programMaker } from '@exactkit/compilers';
import { root } from '@exactkit/processes';
import ts from 'typescript';
import { expect, test } from 'vitest';

// A hard type has an example in a comment, such as `// IsUnion<'a' | 'b'> is true.` This holds each to its result.

/** The names that an example may use undeclared. `Item` stands for a type parameter. */
const given = `
type Call = 'call';
enum Level { Low = 0, High = 1 }
type Dot = { kind: 'dot' };
type Bar = { kind: 'bar'; length: number };
class Handler<Event> { event: Event }`;

const examplesIn = (text: string) =>
  Array.from(text.matchAll(/^\/\/ (?:For `.*`, )?([A-Z]\w*<.*> is .*)\.$/gm))
    .flatMap(([, line]) => line.split(', and '))
    .map((claim) => claim.split(' is '));

const sources = ['packages', 'internal']
  .flatMap((group) =>
    fs.readdirSync(path.join(root, group)).map((name) => path.join(root, group, name, 'src')),
  )
  .flatMap((folder) => ts.sys.readDirectory(folder, ['.ts']))
  .map((name) => ({ name, examples: examplesIn(fs.readFileSync(name, 'utf8')) }))
  .filter(({ examples }) => examples.length > 0);

/** The source with one more statement, which has a pair for each example. So they can name private types. */
function withExamples(name: string, text: string) {
  const pairs = sources
    .find((source) => source.name === name)
    ?.examples.map((pair) => `[${pair.join(', ')}]`);
  return pairs
    ? `${text}\ndeclare namespace Examples { ${given}\ntype Stated<Item> = [${pairs.join(', ')}] }`
    : text;
}

const program = programMaker(
  '6.0',
  { ...consumerOptions, skipLibCheck: false },
  withExamples,
)(sources.map(({ name }) => name));
const checker = program.getTypeChecker();

const isSame = (one: ts.Type, other: ts.Type) =>
  !((one.flags | other.flags) & ts.TypeFlags.Any) &&
  checker.isTypeAssignableTo(one, other) &&
  checker.isTypeAssignableTo(other, one);

/** The pairs that `withExamples` added to a file. */
function pairsIn(node: ts.Node): ts.TupleTypeNode[] | undefined {
  return ts.isTypeAliasDeclaration(node) && node.name.text === 'Stated' && ts.isTupleTypeNode(node.type)
    ? node.type.elements.filter(ts.isTupleTypeNode)
    : ts.forEachChild(node, pairsIn);
}

test.each(sources.map((source) => [path.relative(root, source.name), source] as const))(
  'the examples in the comments of %s hold',
  (_path, { name, examples }) => {
    const file = program.getSourceFile(name);
    const errors = ts.getPreEmitDiagnostics(program, file);
    expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);

    const results = (file && pairsIn(file))?.map(({ elements }) => {
      const [actual, stated] = elements.map((each) => checker.getTypeFromTypeNode(each));
      return [
        elements[0].getText(),
        isSame(actual, stated) ? elements[1].getText() : checker.typeToString(actual),
      ];
    });
    expect(results).toEqual(examples);
  },
);
