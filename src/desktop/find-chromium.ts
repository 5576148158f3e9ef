import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const ON_PATH = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'brave-browser',
];
const ON_MACOS = ['Google Chrome', 'Chromium', 'Microsoft Edge', 'Brave Browser'];
const ON_WINDOWS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];

/** The path of an installed browser of the Chromium family. `ROTORSMITH_BROWSER` names one explicitly. */
export function findChromium(): string | undefined {
  const { ROTORSMITH_BROWSER, PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  const programFolders = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA];
  return [
    ROTORSMITH_BROWSER,
    ...ON_PATH.flatMap((name) => PATH.split(delimiter).map((folder) => folder && join(folder, name))),
    ...ON_MACOS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...ON_WINDOWS.flatMap((path) => programFolders.map((folder) => folder && join(folder, path))),
  ].find((path) => path && existsSync(path));
}
