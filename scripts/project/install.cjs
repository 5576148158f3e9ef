// Installs the dependencies when they are missing or older than the lock file, so that `npm start` and `npm test`
// work on a fresh clone. It runs on the machine's own Node, before the pinned one is there. Whatever follows it in a
// script must go through `npm run`, since a shell remembers where it found `node`.
'use strict';
const { spawnSync } = require('child_process');
const { existsSync, statSync } = require('fs');

const INSTALLED = 'node_modules/.package-lock.json';

if (!existsSync(INSTALLED) || statSync(INSTALLED).mtimeMs < statSync('package-lock.json').mtimeMs) {
  const { status } = spawnSync('npm ci --no-audit --no-fund --loglevel=error', { shell: true, stdio: 'inherit' });
  process.exitCode = status === 0 ? 0 : 1;
}
