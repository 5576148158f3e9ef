import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleImportedTypes } from './library-types.ts';

/** Core and present only define things, so an import from a floor's index need not bring the whole floor. */
export const TREESHAKE = { moduleSideEffects: [{ test: /src[\\/](core|present)[\\/]/, sideEffects: false }] };

interface BuildStep {
  /** Files and folders from the project's root. A change in one makes the step stale. */
  sources: string[];
  /** Files of dist/ that an earlier run may have left. */
  outputs: RegExp;
  run(): Promise<void> | void;
}

const ENTRIES = ['library/index', 'cli/main', 'service/worker', 'desktop/electron'];
/** These find a binary or a script beside their own files, or are the host itself. */
const NOT_BUNDLED = ['better-sqlite3', 'piscina', 'open', 'electron'];

/**
 * Bundles all that runs on Node. Each thread would otherwise load some 600 modules before its first answer. Every file
 * lies one folder deep in dist/, as those of src/ do that look for shipped files.
 */
async function bundleService(): Promise<void> {
  const { build } = await import('vite');
  await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    ssr: { noExternal: true, external: NOT_BUNDLED },
    build: {
      ssr: true,
      target: 'node22',
      emptyOutDir: false,
      license: { fileName: 'chunks/licences.txt' },
      rolldownOptions: {
        treeshake: TREESHAKE,
        input: Object.fromEntries(ENTRIES.map((entry) => [entry, `src/${entry}.ts`])),
        // A top-level `const` lets V8 fold the constants of numeric loops.
        output: { entryFileNames: '[name].js', chunkFileNames: 'chunks/[name]-[hash].js', topLevelVar: false },
      },
    },
  });
}

/** In a process of its own, since a test runner's NODE_ENV would give Svelte's development build. */
function runTool(...words: string[]): void {
  execFileSync(process.execPath, words, { stdio: 'inherit', env: { ...process.env, NODE_ENV: 'production' } });
}

async function writeTypes(): Promise<void> {
  runTool('node_modules/@typescript/native/bin/tsc', '-p', 'tsconfig.library.json');
  bundleImportedTypes();
  const [{ z }, { designSchema }] = await Promise.all([import('zod'), import('../../src/core/design/index.ts')]);
  const schema = { title: 'Rotorsmith design', ...z.toJSONSchema(designSchema, { io: 'input' }) };
  writeFileSync('dist/design.schema.json', `${JSON.stringify(schema, null, 2)}\n`);
}

const STEPS = {
  service: { sources: ['src'], outputs: /^(?!renderer).*\.js$/, run: bundleService },
  window: {
    sources: ['renderer', 'src/core', 'src/present', 'docs', 'examples', 'README.md', 'vite.config.ts'],
    outputs: /^renderer.*\.\w+$/,
    run: () => runTool('node_modules/vite/bin/vite.js', 'build'),
  },
  types: { sources: ['src', 'tsconfig.library.json'], outputs: /\.d\.[cm]?ts$/, run: writeTypes },
} satisfies Record<string, BuildStep>;

export type BuildStepName = keyof typeof STEPS;

const modified = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const pathsIn = (folder: string): string[] => readdirSync(folder, { recursive: true, encoding: 'utf8' });
const withContents = (path: string): string[] =>
  statSync(path).isDirectory() ? [path, ...pathsIn(path).map((inner) => join(path, inner))] : [path];

/** Brings these parts of dist/ up to date, or all of them. Call it from the project's root. */
export async function buildIfStale(names = Object.keys(STEPS) as BuildStepName[]): Promise<void> {
  mkdirSync('dist', { recursive: true });
  for (const name of names) {
    const { sources, outputs, run }: BuildStep = STEPS[name];
    const stamp = `dist/.${name}-built`;
    const built = modified(stamp);
    const inputs = [...sources, 'package-lock.json', import.meta.filename].flatMap(withContents);
    if (inputs.every((path) => modified(path) <= built)) continue;

    console.error(`Building the ${name}…`);
    const started = new Date();
    rmSync(stamp, { force: true });
    for (const path of pathsIn('dist')) if (outputs.test(path)) rmSync(join('dist', path));
    await run();
    // Dated from the start, so that an edit made meanwhile counts as newer.
    writeFileSync(stamp, '');
    utimesSync(stamp, started, started);
  }
}
