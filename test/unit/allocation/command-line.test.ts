import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expectNear, px4Design } from '../../support/allocation.ts';
import { workspace } from '../../support/cli.ts';
import { ringDesign } from '../../support/designs.ts';

const { geometries, cases } = JSON.parse(
  readFileSync(new URL('../../fixtures/px4-allocation-vectors.json', import.meta.url), 'utf8'),
);

/** Runs `allocate` on a design and commands, with the words of `flags`. */
function allocate(design, commands, flags, how = 'json') {
  const space = workspace();
  const files = [space.write('design.json', design), '--commands', space.write('commands.json', commands)];
  return space[how]('allocate', ...files, ...flags.split(' '));
}

test('allocate gives thrusts and the achieved wrench, without the failed rotors', () => {
  const commands = [
    [15, 0.2, -0.1, 0.05],
    [15, 50, 0, 0],
  ];
  const [met, saturated] = allocate(ringDesign('PNPNPNPN'), commands, '--allocator wls --failed 1,4');
  expectNear(met.achieved, commands[0], 1e-6);
  expect([met.thrustsN.length, met.thrustsN[0], met.thrustsN[3]]).toEqual([8, 0, 0]);
  expect(saturated.saturated).toEqual(
    [2, 3, 5, 6, 7, 8].filter((rotor) => saturated.thrustsN[rotor - 1] % 6.125 === 0),
  );
  expect(saturated.achieved[1]).toBeLessThan(5);
});

test.each(['quad-weak-yaw', 'octo-x-motor-3-removed'])("--normalised gives PX4's own outputs on %s", (name) => {
  const { rotors, removedRotors, tolerance } = geometries[name];
  const vectors = cases.filter(({ geometry, method, airmode }) => geometry === name && method === 1 && airmode === 0);
  const commands = vectors.map(({ setpoint: [roll, pitch, yaw, , , z] }) => [-z, roll, pitch, yaw]);
  const failed = removedRotors.map((rotor) => ` --failed ${rotor + 1}`).join('');
  const results = allocate(
    px4Design(rotors),
    commands,
    `--allocator px4 --normalised --set method=1 --set airmode=0${failed}`,
  );
  expect(results.length).toBeGreaterThan(0);
  expectNear(
    results.map(({ outputs }) => outputs),
    vectors.map(({ actuators }) => actuators.map(Number)),
    tolerance,
  );
});

test("--set takes ArduPilot's options", () => {
  const flags = '--allocator ardupilot --normalised --set yawHeadroom=200 --set averageThrottle=0.2 --set boost=0';
  const [{ outputs }] = allocate(px4Design(geometries['quad-x'].rotors), [[0.05, 0.4, 0, 0.5]], flags);
  expectNear(outputs, [0.1333, 0.4, 0.2667, 0], 1e-4);
});

test.each([
  [[[15, 0, 0]], '--allocator wls', /commands\.json.*\[thrust, roll, pitch, yaw\]/],
  [[[15, 0, 0, 0]], '--allocator wls --failed 7', /no rotor 7/],
  [[[15, 0, 0, 0]], '--allocator wls --normalised', /no normalised scale/],
  [[[15, 0, 0, 0]], '--allocator ardupilot --set yawHeadroom=0.2', /yawHeadroom must be a whole number/],
  [[[15, 0, 0, 0]], '--allocator wca', /does not apply.*opposite ways/],
])('allocate refuses %j with %s', (commands, flags, message) => {
  const { status, stdout, stderr } = allocate(ringDesign('PPNNPN'), commands, flags, 'run');
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
});

test('allocators reports on every one that list names', () => {
  const { write, json } = workspace();
  const report = json('allocators', write('hexa.json', ringDesign('PPNNPN')), '--failed', '1', '--samples', '100');
  const idsOf = (list) => list.map(({ id }) => id).sort();
  expect(idsOf(report.allocators)).toEqual(idsOf(json('list', 'allocators')));
  const plain = report.allocators.find(({ id }) => id === 'pseudo-inverse');
  expect(plain.efficiency.whole).toEqual({ value: expect.closeTo(0.6944, 4), interval: null });
  expect(plain.timePerCallS).toBeGreaterThan(0);
  expect(report.fidelity.known.distance).toBeLessThan(1e-3);
  expect(report.fidelity.unknown.distance).toBeGreaterThan(0.3);
});
