import fs from 'node:fs';
import path from 'node:path';
import { libraries } from '@exactkit/catalog';
import { root } from '@exactkit/processes';
import ts from 'typescript';

const folders = [...libraries.map(({ folder }) => folder), path.join(root, 'internal/shared-types')];

/** The text of each source file of the packages that a program imports, and of the types that they bundle. */
export const librarySources = new Map(
  folders
    .flatMap((folder) => ts.sys.readDirectory(path.join(folder, 'src'), ['.ts']))
    .filter((file) => !/\.test(-d)?\.ts$/.test(file))
    .map((file) => [path.resolve(file), fs.readFileSync(file, 'utf8')]),
);
