import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';
import { TREESHAKE } from './scripts/project/build-steps.ts';

export default defineConfig({
  root: 'renderer',
  // Relative addresses work behind the browser host's token and on Electron's scheme alike.
  base: './',
  cacheDir: '../.cache/vite',
  logLevel: 'warn',
  plugins: [svelte({ configFile: false })],
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: true,
    // The first versions with light-dark() and popovers.
    target: ['chrome123', 'firefox125', 'safari17.5'],
    // The content security policy allows fonts from files only.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1000,
    reportCompressedSize: false,
    rolldownOptions: { treeshake: TREESHAKE },
    license: { fileName: 'assets/licences.txt' },
  },
});
