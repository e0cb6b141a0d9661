import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { build } from 'tsup';
import registry from '../../config/registry.json' with { type: 'json' };

// Builds the package in the working directory: `dist` for users, `temp` for the API gate and the docs.

for (const folder of ['dist', 'temp']) fs.rmSync(folder, { recursive: true, force: true });

const { version } = JSON.parse(fs.readFileSync('package.json', 'utf8')) as { version: string };

// A package may have an entry of its own for `require`.
const entries = {
  esm: 'src/index.ts',
  cjs: fs.existsSync('src/index.cts') ? 'src/index.cts' : 'src/index.ts',
};
for (const format of ['esm', 'cjs'] as const) {
  await build({
    entry: { index: entries[format] },
    format,
    target: 'es2022',
    platform: 'neutral',
    define: { PACKAGE_VERSION: JSON.stringify(version), SITE_URL: JSON.stringify(registry.site) },
    config: false,
    silent: true,
  });
}

// tsup's own declaration build does not run on TypeScript 6.
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc], { stdio: 'inherit' });

const { succeeded } = Extractor.invoke(ExtractorConfig.loadFileAndPrepare('api-extractor.json'), {
  localBuild: true,
  messageCallback(message) {
    // The report is written afresh to `temp`, which api-extractor would announce as a warning.
    if (message.logLevel !== ExtractorLogLevel.Error) message.handled = true;
  },
});
if (!succeeded) process.exit(1);

fs.copyFileSync('../../LICENSE', 'LICENSE');
fs.copyFileSync('dist/index.d.ts', 'dist/index.d.cts');
