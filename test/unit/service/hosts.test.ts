import { request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { startBrowserHost } from '../../../src/desktop/browser-host.ts';
import { createHandler } from '../../../src/service/handler.ts';
import { createService } from '../../../src/service/service.ts';
import { workspace } from '../../support/cli.ts';

function handler() {
  const service = createService({ databaseFile: workspace().databaseFile });
  onTestFinished(() => service.close());
  return createHandler(service);
}

/** `send` passes the path and headers on as they are, which `fetch` would tidy. */
async function ownHost() {
  const host = await startBrowserHost(handler());
  onTestFinished(() => host.close());
  const { hostname, port, pathname, origin } = new URL(host.url);
  const send = (path, headers = {}, method = 'GET') =>
    new Promise((resolve, reject) => {
      request({ hostname, port, path, headers, method }, (response) => resolve(response.resume().statusCode))
        .on('error', reject)
        .end(method === 'POST' ? '{}' : undefined);
    });
  return { send, token: pathname, hostname, port, origin };
}

test('the browser host answers its own window, on the loopback address', async () => {
  const { send, token, hostname, origin } = await ownHost();
  expect(hostname).toBe('127.0.0.1');
  expect(await send(`${token}api/designs.list`, { origin }, 'POST')).toBe(200);
  expect(token).not.toBe((await ownHost()).token);
});

test('it refuses a request with no token, a wrong one, or a foreign Host or Origin', async () => {
  const { send, token, port } = await ownHost();
  const api = `${token}api/designs.list`;
  for (const [path, headers] of [
    ['/', {}],
    ['/api/designs.list', {}],
    [`/${'A'.repeat(token.length - 2)}/api/designs.list`, {}],
    [api, { host: `rebound.example:${port}` }],
    [api, { origin: 'https://site.example' }],
    [api, { origin: 'null' }],
  ]) {
    expect(await send(path, headers, 'POST'), `${path} ${JSON.stringify(headers)}`).toBe(403);
  }
});

test('it answers TRACE with 405', async () => {
  const { send, token } = await ownHost();
  expect(await send(token, {}, 'TRACE')).toBe(405);
});

test('it serves no file outside the app', async () => {
  const { send, token } = await ownHost();
  for (const path of [
    '../../package.json',
    'assets/../../../package.json',
    'assets/..%2f..%2f..%2fpackage.json',
    'assets/..\\..\\..\\package.json',
    'assets/%2e%2e/%2e%2e/design.schema.json',
    'assets/x%00.js',
    'package.json',
  ]) {
    expect([400, 403, 404], path).toContain(await send(token + path));
  }
});

test("the handler answers on Electron's scheme, and puts faults into words", async () => {
  const handle = handler();
  const post = (name, body) => handle(new Request(`rotorsmith://app/api/${name}`, { method: 'POST', body }));
  const response = await post('designs.list', '{}');
  expect(response.headers.get('content-security-policy')).toContain("default-src 'none'");
  expect((await response.json()).result).toHaveLength(8);
  for (const [name, body, message] of [
    ['constructor', '{}', 'There is no command named "constructor".'],
    ['designs.get', '{"id": "1"}', 'id: must be a number, not "1"'],
    ['design.evaluate', '{}', 'design: is missing'],
    ['designs.list', '', 'is empty'],
  ]) {
    expect(await (await post(name, body)).json()).toEqual({ error: { kind: 'input', message } });
  }
});
