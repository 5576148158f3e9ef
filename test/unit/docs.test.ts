import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { evaluate } from '../../src/library/index.ts';
import { designSchema } from '../../src/core/design/schema.ts';
import { CLI_MAIN, workspace } from '../support/cli.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];
const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const matches = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const blocks = (page, language) => matches(read(page), new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'));

test.each(PAGES)('the links, scripts and commands of %s work', { timeout: 900_000 }, (page) => {
  const links = matches(read(page), /\]\((?!https?:|#)([^)#]+)/g);
  expect(links.filter((link) => !existsSync(join(ROOT, dirname(page), link)))).toEqual([]);
  expect(Object.keys(JSON.parse(read('package.json')).scripts)).toEqual(
    expect.arrayContaining(matches(read(page), /npm run ([\w:]+)/g)),
  );

  const script = blocks(page, 'sh')
    .join('')
    .replace(/^npm .*/gm, '');
  if (script.trim() === '') return;
  const { folder, path, env } = workspace();
  cpSync(join(ROOT, 'examples'), path('examples'), { recursive: true });
  const { status, stderr } = spawnSync('bash', ['-exc', `rotorsmith() { "$NODE" "$MAIN" "$@"; }\n${script}`], {
    cwd: folder,
    env: { ...env, NODE: process.execPath, MAIN: CLI_MAIN },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  expect(status, `${stderr}`.slice(-600)).toBe(0);
});

test('the README lists every page, and the command-line page every command', () => {
  expect(PAGES.slice(1).filter((page) => !read('README.md').includes(`](${page})`))).toEqual([]);
  const commands = matches(workspace().run('--help').stdout.split('Commands:')[1], /^ {2}([a-z-]+)/gm);
  expect(commands.filter((name) => !read('docs/command-line.md').includes(`\`${name}\``))).toEqual(['help']);
});

test("the design file's page names every key, and its example flies", () => {
  const keys = new Set();
  JSON.stringify(z.toJSONSchema(designSchema), (key, value) => {
    if (key === 'properties') for (const name of Object.keys(value)) keys.add(name);
    return value;
  });
  const page = read('docs/design-file.md');
  expect([...keys].filter((key) => !page.includes(`\`${key}\``) && !page.includes(`"${key}"`))).toEqual([]);
  expect(evaluate(JSON.parse(blocks('docs/design-file.md', 'json')[0])).controllable).toBe(true);
});
