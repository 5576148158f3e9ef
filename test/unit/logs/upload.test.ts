import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createHandler } from '../../../src/service/handler.ts';
import { workspace } from '../../support/cli.ts';

/** The handler on a service that only notes what it is asked, with a temporary folder of its own. */
function handlerFor(callByName) {
  const { folder } = workspace();
  vi.stubEnv('TMPDIR', folder);
  onTestFinished(() => void vi.unstubAllEnvs());
  const handler = createHandler({ callByName });
  const post = async (route, init) =>
    JSON.parse(
      (await (
        await handler(new Request(`app://rotorsmith/api/${route}`, { method: 'POST', duplex: 'half', ...init }))
      ).text()) || 'null',
    );
  return { folder, post };
}

test('an upload is a file for as long as the operation runs', async () => {
  const { folder, post } = handlerFor(async (_, { path, name }) => ({ name, files: readdirSync(join(path, '..')) }));
  const headers = { 'x-input': `${new URLSearchParams({ json: '{"name":"vol é.bin","path":"other"}' })}` };
  expect(await post('upload/log.read', { headers, body: 'bytes' })).toEqual({
    result: { name: 'vol é.bin', files: ['upload'] },
  });
  expect(readdirSync(folder)).toEqual([]);
});

test('an upload that is cancelled or too large leaves nothing behind', async () => {
  const { folder, post } = handlerFor(() => expect.unreachable());
  const headers = { 'x-job': 'one' };
  const body = new ReadableStream({
    async pull(controller) {
      controller.enqueue(new Uint8Array(1000));
      await post('job.cancel', { headers });
    },
  });
  expect(await post('upload/log.read', { headers, body })).toMatchObject({ error: { kind: 'cancelled' } });
  const tooLarge = await post('upload/log.read', { headers: { 'content-length': '3000000000' }, body: 'x' });
  expect(tooLarge.error.message).toMatch('the limit is 2 GB');
  expect(readdirSync(folder)).toEqual([]);
});

test('the window cannot name a file to be read', async () => {
  const { folder, post } = handlerFor(() => expect.unreachable());
  const reply = await post('log.read', { body: JSON.stringify({ path: join(folder, 'a.csv'), name: 'a' }) });
  expect(reply.error.message).toBe('"log.read" takes an upload.');
});
