import { expect, test } from 'vitest';
import { workspace } from '../../support/cli.ts';
import { fastHex, tiltingQuad } from '../../support/tilt-vehicles.ts';

test('tilt cants a design, saves it, and marks the singular angle', () => {
  const { write, run, json } = workspace();
  const { stdout } = run('tilt', write('flat.json', fastHex()), '--cant', '30', '--out', 'canted.json');
  expect(stdout).toMatch(/-3\.48°.*no yaw/);
  expect(stdout).toMatch(/30\.0°.*now/);
  const report = json('tilt', 'canted.json', '--pattern', 'alternating', '--points', '3');
  expect(report).toMatchObject({
    rank: 6,
    fullyActuated: true,
    sweep: { presentRad: expect.closeTo(-Math.PI / 6, 9) },
  });
});

test('gimbals shares out a command, and refuses a design that has none', () => {
  const { write, run } = workspace();
  const gimballed = write('gimbals.json', tiltingQuad({ limitRad: 0.3, sideLimitRad: 0.15 }).design);
  expect(run('gimbals', gimballed, '--command', '0,0,500').stdout).toMatch(/Augmented: angle[^]*No deflections/);
  const { status, stderr } = run('gimbals', write('flat.json', fastHex()));
  expect([status, stderr]).toEqual([2, expect.stringMatching(/flat\.json: No rotor is on a gimbal/)]);
});
