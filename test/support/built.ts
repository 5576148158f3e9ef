import { fileURLToPath } from 'node:url';

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** The command line as users get it. Each test runner's global set-up builds it where it is stale. */
export const CLI_MAIN = fromRoot('dist/cli/main.js');

/** For the processes that tests start: they share V8's compiled code. */
export const CHILD_ENV = { ...process.env, NODE_COMPILE_CACHE: fromRoot('.cache/node') };
