import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { run } from '@exactkit/processes';

/**
 * The path of `command` from the npm package `spec`, which is installed when first needed. Runtimes and package
 * managers are large and would replace `.bin/node`, so they are kept outside the workspace.
 */
export async function tool(spec: string, command: string): Promise<string> {
  const home = path.join(os.tmpdir(), 'exactkit-tools', spec.replace('/', '+'));
  const binary = path.join(home, 'node_modules/.bin', command);
  if (fs.existsSync(binary)) return binary;

  // Two tests may want it at once. Each installs a copy of its own, and the first to finish puts that in place.
  fs.mkdirSync(path.dirname(home), { recursive: true });
  const copy = fs.mkdtempSync(`${home}-`);
  // A runtime's package puts its binary in place with an install script.
  fs.writeFileSync(path.join(copy, 'package.json'), JSON.stringify({ allowScripts: { [command]: true } }));
  const { ok, output } = await run('npm', ['install', spec], copy);
  if (!ok) throw new Error(`Could not install ${spec}:\n${output}`);
  if (fs.existsSync(binary)) fs.rmSync(copy, { recursive: true });
  else fs.renameSync(copy, home);
  return binary;
}
