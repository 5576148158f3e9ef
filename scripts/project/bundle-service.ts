import { build } from 'vite';

const ENTRIES = ['library/index', 'cli/main', 'service/worker', 'desktop/electron'];
/** These find a binary or a script beside their own files, or are the host itself. */
const NOT_BUNDLED = ['better-sqlite3', 'piscina', 'open', 'electron'];

/**
 * Bundles all that runs on Node. Each thread would otherwise load some 600 modules before its first answer. Every file
 * lies one folder deep in dist/, as those of src/ do that look for shipped files.
 */
export async function bundleService(): Promise<void> {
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
        input: Object.fromEntries(ENTRIES.map((entry) => [entry, `src/${entry}.ts`])),
        // A top-level `const` lets V8 fold the constants of numeric loops.
        output: { entryFileNames: '[name].js', chunkFileNames: 'chunks/[name]-[hash].js', topLevelVar: false },
      },
    },
  });
}
