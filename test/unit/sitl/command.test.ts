import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { LOOPBACK } from '../../../src/sitl/bridge.ts';
import { ardupilotBridge } from '../../../src/sitl/ardupilot-bridge.ts';
import { CLI_MAIN, workspace } from '../../support/cli.ts';
import { airfieldOf, hexa, pulsePacket, udpClient } from './support.ts';

it('sitl writes the files, says how to start the firmware, and serves until it is ended', async () => {
  const { folder, env, write, path } = workspace();
  const probe = await ardupilotBridge(airfieldOf('ardupilot'), { port: 0 });
  probe.close();
  const words = ['sitl', write('hexa.json', hexa.design), '--firmware', 'ardupilot', '--out', 'files', '--json'];
  const child = spawn(process.execPath, [CLI_MAIN, ...words, '--port', String(probe.port)], { cwd: folder, env });
  onTestFinished(() => void child.kill());
  const { address, files, steps } = JSON.parse(String((await once(child.stdout, 'data'))[0]));
  expect(address).toBe(LOOPBACK);
  expect(steps[0].command).toContain(`--defaults ${files.join(',')} --sim-port-out ${probe.port}`);
  expect(readFileSync(path(`files/${files[0]}`), 'utf8')).toContain('FRAME_CLASS,2');
  expect(JSON.parse(await udpClient(probe.port).ask(pulsePacket(0, []))).position).toEqual([0, 0, 0]);
  child.kill('SIGTERM');
  expect(await once(child, 'exit')).toEqual([0, null]);
}, 30_000);
