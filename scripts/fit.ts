/** `npm run fit -- FOLDER`. The flights are fitted on top of the static model, so in a process that loads it afresh. */
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

for (const script of ['propulsion/fit.ts', 'flight/fit.ts']) {
  const path = fileURLToPath(new URL(script, import.meta.url));
  execFileSync(process.execPath, [path, ...process.argv.slice(2)], { stdio: 'inherit' });
}
