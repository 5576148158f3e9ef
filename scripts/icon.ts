// Draws build/icon.png from the app's SVG icon. The packager makes each system's own format from it.
import { readFileSync } from 'node:fs';
import { launchBrowser } from './project/browser.ts';

const SIZE = 1024;

const browser = await launchBrowser();
const page = await browser.newPage({ viewport: { width: SIZE, height: SIZE } });
await page.setContent(`<body style="margin: 0">${readFileSync('renderer/icon.svg', 'utf8')}`);
await page.locator('svg').screenshot({ path: 'build/icon.png', omitBackground: true });
await browser.close();
