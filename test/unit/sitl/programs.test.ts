import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { SITL_FIRMWARES, simulate } from '../../../src/core/simulation/index.ts';
import { flyFirmware } from '../../../src/sitl/fly-firmware.ts';
import { workspace } from '../../support/cli.ts';
import { hexa } from './support.ts';

const source = (name) => JSON.stringify(new URL(`../../../src/sitl/${name}.ts`, import.meta.url).href);
const HOVER = { scenario: 'hover' };

/** A stand-in for ArduPilot, which first notes its process id and its folder. */
function standIn(body) {
  const place = workspace();
  const note = place.path('note.json');
  const text = `#!${process.execPath}
    import { writeFileSync } from 'node:fs';
    writeFileSync(${JSON.stringify(note)}, JSON.stringify({ id: process.pid, folder: process.cwd() }));
    ${body}`;
  const program = place.path(place.write('a program; $(odd).mjs', text));
  chmodSync(program, 0o755);
  const noted = () => JSON.parse(readFileSync(note, 'utf8'));
  return { program, noted, hasStarted: () => existsSync(note) };
}

function isGone({ id, folder }) {
  try {
    process.kill(id, 0);
    // Where nothing reaps orphans, an ended one stays listed.
    return / Z /.test(readFileSync(`/proc/${id}/stat`, 'utf8')) && !existsSync(folder);
  } catch (error) {
    return error.code === 'ESRCH' && !existsSync(folder);
  }
}

const fly = (program, more = {}) => flyFirmware(hexa, HOVER, { firmware: 'ardupilot', program, ...more });
const HANG = 'setInterval(() => {}, 1000);';

describe.skipIf(process.platform === 'win32')('a firmware’s program', () => {
  it('is missing, or cannot be started', async () => {
    const place = workspace();
    await expect(fly(place.path('none'))).rejects.toThrow(/There is no program at/);
    const text = place.path(place.write('text', 'words'));
    await expect(fly(text)).rejects.toThrow(/not executable/);
    await expect(fly(text, { firmware: 'px4' })).rejects.toThrow(/start-up scripts are not in/);
  });

  it('exits, and is quoted', async () => {
    const { program, noted } = standIn(`console.error('PANIC: no frame'); process.exitCode = 3;`);
    await expect(fly(program)).rejects.toThrow('ArduPilot exited with code 3. It said: PANIC: no frame');
    expect(isGone(noted())).toBe(true);
  });

  it('hangs, and is ended', async () => {
    await expect(fly(standIn(HANG).program, { patienceS: 0.4 })).rejects.toThrow(/did not connect within 0.4 s/);
  });

  it('is ended when the flight is cancelled', async () => {
    const { program, noted, hasStarted } = standIn(HANG);
    const ending = new AbortController();
    const flight = fly(program, { signal: ending.signal, onProgress: () => hasStarted() && ending.abort() });
    await expect(flight).rejects.toMatchObject({ name: 'AbortError' });
    expect(isGone(noted())).toBe(true);
  });

  it('refuses to arm, with its own reason', async () => {
    const { program } = standIn(`
      import { createSocket } from 'node:dgram';
      import { MavlinkCodec } from ${source('mavlink')};
      const given = (flag) => Number(process.argv[process.argv.indexOf(flag) + 1].split(':').at(-1));
      const [physics, link] = [createSocket('udp4'), createSocket('udp4')];
      const text = Buffer.from('PreArm: Compass not calibrated');
      link.send(new MavlinkCodec().encode('statusText', { severity: 2, text }, [given('--sysid'), 1]), given('--serial0'), '127.0.0.1');
      const packet = Uint16Array.of(18458, 50, ...Array(18).fill(0));
      const ask = () => (packet[2]++, physics.send(packet, given('--sim-port-out'), '127.0.0.1'));
      physics.on('message', ask);
      ask();`);
    await expect(fly(program)).rejects.toThrow(/did not arm within 90 .* It said: PreArm: Compass not calibrated/);
  }, 60_000);

  it('does not outlive a Rotorsmith that is killed', async () => {
    const { program, noted, hasStarted } = standIn(HANG);
    const start = `import { startProgram } from ${source('program')}; startProgram(process.argv[1], [], process.argv[2], {});`;
    const parent = spawn(process.execPath, ['--input-type=module', '-e', start, program, workspace().folder]);
    await expect.poll(hasStarted, { timeout: 20_000 }).toBe(true);
    parent.kill('SIGKILL');
    await once(parent, 'exit');
    await expect.poll(() => isGone(noted()), { timeout: 20_000 }).toBe(true);
  }, 60_000);
});

// These programs listen on every interface: run the tests in a network namespace of their own.
describe.each(SITL_FIRMWARES)('the real %s', (firmware) => {
  const variable = `ROTORSMITH_${firmware.toUpperCase()}`;

  it('flies a roll step as our model of it does', { timeout: 240_000 }, async ({ skip }) => {
    skip(!process.env[variable], `${variable} does not name its simulator program`);
    const request = { scenario: 'attitude-step', options: { angleDeg: 10, duration: 3 } };
    const real = await flyFirmware(hexa, request, { firmware, program: process.env[variable] });
    const model = simulate(hexa, { ...request, allocator: { id: firmware } });
    const riseOf = ({ trace: { time, channels } }) => {
      const [from, to] = [1, 9].map((deg) => time[channels.roll.findIndex((roll) => roll > (deg * Math.PI) / 180)]);
      return to - from;
    };
    expect(real).toMatchObject({ outcome: 'held', board: { firmware, isReal: true } });
    expect(Math.abs(riseOf(model) / riseOf(real) - 1)).toBeLessThan(0.2);
    expect(real.metrics.meanPowerW / model.metrics.meanPowerW).toBeCloseTo(1, 1);
  });
});
