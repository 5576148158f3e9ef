import { expect, onTestFinished, test } from 'vitest';
import { WorkerPool } from '../../../src/service/worker-pool.ts';

function startPool() {
  const pool = new WorkerPool(0, 2, new URL('faulty-worker.ts', import.meta.url).href);
  onTestFinished(() => pool.close());
  return pool;
}

test.each(['exit', 'throw later'])('a worker that crashes (%s) fails its own job only', async (fault) => {
  const pool = startPool();
  const jobs = await Promise.allSettled(['first', fault, 'third', 'fourth'].map((name) => pool.run(name, {})));
  expect(jobs.map(({ value, status }) => value ?? status)).toEqual(['first', 'rejected', 'third', 'fourth']);
  expect(await pool.run('later', {})).toBe('later');
});

test('cancelling ends jobs that never yield, and frees their threads', async () => {
  const pool = startPool();
  const signal = AbortSignal.timeout(500);
  const jobs = await Promise.allSettled([pool.run('spin', {}, { signal }), pool.run('spin', {}, { signal })]);
  expect(jobs.map(({ status }) => status)).toEqual(['rejected', 'rejected']);
  expect(await pool.run('later', {})).toBe('later');
});
