// Builds dist/: the library, service and command line, the renderer, and the design file's JSON Schema.
// With --if-stale, only when a source is newer than the last build.
import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { z } from 'zod';
import { designSchema } from '../../src/core/design/schema.ts';
import { bundleService } from './bundle-service.ts';

/** Written last, so it also marks a finished build. */
const SCHEMA_FILE = 'dist/design.schema.json';

const modified = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function isStale(): boolean {
  const sources = ['src', 'renderer', 'docs'].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) => join(folder, path)),
  );
  const built = modified(SCHEMA_FILE);
  return [...sources, 'README.md', 'package-lock.json'].some((path) => modified(path) > built);
}

if (!process.argv.includes('--if-stale') || isStale()) {
  console.error('Building Rotorsmith…');
  rmSync('dist', { recursive: true, force: true });
  execFileSync(process.execPath, ['node_modules/@typescript/native/bin/tsc', '-p', 'tsconfig.library.json'], {
    stdio: 'inherit',
  });
  await bundleService();
  await build();
  const schema = { title: 'Rotorsmith design', ...z.toJSONSchema(designSchema, { io: 'input' }) };
  writeFileSync(SCHEMA_FILE, `${JSON.stringify(schema, null, 2)}\n`);
}
