import { expect, test } from 'vitest';
import { withCentreMoved } from '../../../src/core/authority/failure-analysis/centre-of-mass.ts';
import { diagnose } from '../../../src/core/authority/controllability/diagnosis.ts';
import { healthWithout } from '../../../src/core/vehicle/effectiveness.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { ringDesign } from '../../support/designs.ts';
import { wordDiagnosis } from '../../../src/present/failures/diagnosis.ts';

function without(spins, failed, options = {}) {
  const vehicle = resolveVehicle(ringDesign(spins, options));
  return wordDiagnosis(diagnose(vehicle, healthWithout(vehicle, failed)));
}

test.each([
  ['NPNP', [], 4, []],
  ['NPNP', [0], 3, [[0.0806, 0, 0.5863, 0.8061]]],
  ['NPNPNP', [0], 4, []],
  ['NPNPNP', [0, 3], 3, [[0, 0, 0.5882, 0.8087]]],
  ['NPNPNP', [0, 1], 4, []],
])('%s without %j has rank %i', (spins, failed, rank, sizes) => {
  const diagnosis = without(spins, failed);
  expect(diagnosis.rank).toBe(rank);
  const expected = sizes.map((wrench) => wrench.map((entry) => expect.closeTo(entry, 3)));
  expect(diagnosis.unreachable.map((wrench) => wrench.map(Math.abs))).toEqual(expected);
});

test.each([
  ['PNPNPN', [0, 0, 0, 0, 0, 0]],
  ['PPNNPN', [0.4, 0.3333, 0.3333, 0.4, 0, 0]],
  ['PNPNPNPN', Array(8).fill(0.4531)],
])('the layout check of %s agrees with its linear programme', (spins, expected) => {
  const evenness = expected.map((_, rotor) => without(spins, [rotor]).layoutEvenness);
  expect(evenness).toEqual(expected.map((value) => expect.closeTo(value, 4)));
});

test('the classic hexacopter loses yaw by its layout, however strong its motors', () => {
  for (const maxThrustN of [6.125, 600]) {
    const diagnosis = without('PNPNPN', [0], { maxThrustN });
    expect(diagnosis).toMatchObject({ verdict: 'no-yaw', cause: 'layout' });
    // Rotor 1 is on the nose and turns clockwise, so it is the one that pitched up and yawed left.
    expect(diagnosis.explanation).toMatch(/only with rotor 4 stopped.*pitch up and yaw left/);
  }
});

test('an X8 falls on seven good motors when the partner of the failed one runs out of thrust', () => {
  const quad = ringDesign('PNPN', { firstDeg: 45, maxThrustN: 2.4 });
  const lower = quad.rotors.map((rotor) => ({ ...rotor, spin: rotor.spin === 'cw' ? 'ccw' : 'cw' }));
  const vehicle = resolveVehicle({ ...quad, rotors: [...quad.rotors, ...lower] });
  const diagnosis = wordDiagnosis(diagnose(vehicle, healthWithout(vehicle, [0])));
  expect(diagnosis).toMatchObject({ verdict: 'lost', cause: 'saturation' });
  // Six rotors' worth of 2.4 N in balance and seven in all, against 15.04 N.
  expect(diagnosis.explanation).toMatch(/only 95 % of its weight.*111 %/);
});

test('too little thrust and too few independent rotors are told apart', () => {
  expect(without('PNPNPN', [], { massKg: 7.5 })).toMatchObject({
    cause: 'weight',
    explanation: expect.stringContaining('50 %'),
  });
  expect(without('PNPNPN', [0, 3])).toMatchObject({
    cause: 'rank',
    explanation: expect.stringContaining('pitch and yaw are tied'),
  });
  expect(without('PNPN', [], { torqueRatioM: 0 }).explanation).toContain('nothing controls yaw');
  expect(without('PNPN', [0, 1, 2, 3])).toMatchObject({ verdict: 'lost', cause: 'weight', rank: 0 });
});

test('an off-centre quadcopter can stay upright on three rotors, which no stock autopilot flies', () => {
  const vehicle = withCentreMoved(resolveVehicle(ringDesign('PNPN', { maxThrustN: 10 })), [-0.05, 0]);
  const diagnosis = wordDiagnosis(diagnose(vehicle, [0, 1, 1, 1]));
  expect(diagnosis).toMatchObject({ verdict: 'no-yaw', remark: expect.stringContaining('No stock autopilot') });
});
