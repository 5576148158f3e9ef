import { createSocket } from 'node:dgram';
import { expect, test } from './app.ts';

test('the Simulate page is the physics of a firmware, live', async ({ app, page }) => {
  await app.open('editor/3/simulate');
  const path = page.getByLabel('Simulator program', { exact: true });
  await path.fill(`${app.folder}/none`);
  await path.press('Enter');
  await expect(page.getByRole('alert')).toContainText('There is no program at');

  await page.getByRole('button', { name: 'Fly it yourself' }).click();
  const live = page.getByRole('region', { name: /^Live: / });
  await expect(live).toContainText('Waiting for ArduPilot on 127.0.0.1, port 9002');
  await expect(live).toContainText('arducopter --wipe --model JSON:127.0.0.1');

  // ArduPilot's end: every motor at 70 %, and the state that comes back.
  const socket = createSocket('udp4');
  let [frame, state] = [0, undefined];
  socket.on('message', (text) => (state = JSON.parse(String(text))));
  const send = () => socket.send(Uint16Array.of(18458, 100, frame++, 0, ...Array(16).fill(1700)), 9002, '127.0.0.1');
  const timer = setInterval(send, 10);
  try {
    await expect.poll(() => state?.position[2]).toBeLessThan(-0.2);
    await expect(live).toContainText('above the ground');
    expect(Math.abs(state.imu.gyro[0])).toBeLessThan(0.5);
    // Rotor 3 is on the right.
    await live.getByLabel('Stop rotor 3').check();
    await expect.poll(() => state.imu.gyro[0], { intervals: [20] }).toBeGreaterThan(1);
  } finally {
    clearInterval(timer);
    socket.close();
  }
  await live.getByRole('button', { name: 'End' }).click();
  await expect(live).toBeHidden();
});
