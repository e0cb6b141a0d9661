import fs from 'node:fs';
import path from 'node:path';

const home = path.join(import.meta.dirname, '../temp/releases');
fs.rmSync(home, { recursive: true, force: true });
fs.mkdirSync(home, { recursive: true });

/** A fresh folder of `files`, from which the built packages can be imported. */
export function layOut(files: Iterable<readonly [string, string]>): string {
  const folder = fs.mkdtempSync(home + path.sep);
  for (const [file, text] of files) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.writeFileSync(path.join(folder, file), text);
  }
  return folder;
}
