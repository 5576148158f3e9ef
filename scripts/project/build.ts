// Builds dist/: the library, service and command line, the window, and the library's types with the design file's JSON
// Schema. With --if-stale, only the parts that are older than their sources.
import { rmSync } from 'node:fs';
import { buildIfStale } from './build-steps.ts';

if (!process.argv.includes('--if-stale')) rmSync('dist', { recursive: true, force: true });
await buildIfStale();
