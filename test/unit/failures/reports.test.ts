import { expect, test } from 'vitest';
import { caseReport, healthOf } from '../../../src/core/authority/failure-analysis/case-report.ts';
import { withCentreMoved } from '../../../src/core/authority/failure-analysis/centre-of-mass.ts';
import { controllabilityReport, docCurve } from '../../../src/core/authority/controllability/controllability-report.ts';
import {
  centreOfMassRegionForAnyFailure,
  failureOverview,
  failureReport,
} from '../../../src/core/authority/failure-analysis/failure-report.ts';
import { failureSummary } from '../../../src/core/authority/failure-analysis/failure-summary.ts';
import { failureCases } from '../../../src/core/authority/failures.ts';
import { marginCurves, survivalCurve } from '../../../src/core/authority/failure-analysis/margin-curves.ts';
import { sensitivityOf } from '../../../src/core/authority/controllability/sensitivity.ts';
import { limitInWords, oneIn } from '../../../src/present/failures/wording.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { ringDesign } from '../../support/designs.ts';
import { presetDesign } from '../../support/tilt-vehicles.ts';
import { electricDesign } from './electric-design.ts';
import { wordDiagnosis } from '../../../src/present/failures/diagnosis.ts';
import { wordSensitivity } from '../../../src/present/failures/sensitivity.ts';

const caseOf = (design, failed) => {
  const vehicle = resolveVehicle(design);
  return caseReport(vehicle, healthOf(vehicle, failed));
};

test('a failure costs throttle, current and hover time', () => {
  const [sound, failed] = [[], [2]].map((rotors) => caseOf(electricDesign('PPNNPN'), rotors).trim);
  expect(failed.hardest).toMatchObject({
    rotor: 1,
    throttle: Math.max(...failed.throttles),
    currentA: failed.currentsA[0],
  });
  expect(failed.hardest.throttle).toBeGreaterThan(sound.hardest.throttle);
  expect(failed.timeMin).toBeLessThan(sound.timeMin);
  expect([failed.thrustsN[1], failed.currentsA[1]]).toEqual([0, 0]);
});

test('yaw stays balanced in the trim unless that would leave too few rotors turning', () => {
  expect(caseOf(ringDesign('PNPNPN'), [1]).trim).toMatchObject({ yawTorqueNm: 0, thrustsN: { 3: 0 } });
  // This one balances only on the two rotors of one diameter.
  const { trim } = caseOf(ringDesign('PPNNPN', { maxThrustN: 10 }), [5]);
  expect(trim.thrustsN.filter((thrust) => thrust > 0)).toHaveLength(5);
  expect(trim.yawTorqueNm).toBeGreaterThan(0);
});

test('a craft that survives empty and not loaded is told how much must come off', () => {
  const empty = caseOf(electricDesign('PNPNPNPN'), [1]);
  const loaded = caseOf(electricDesign('PNPNPNPN', { massKg: empty.limits.full.massKg + 0.5 }), [1]);
  expect([empty.verdict, loaded.verdict]).toEqual(['full', 'no-yaw']);
  expect(loaded.limits.full.extraPayloadKg).toBeCloseTo(-0.5, 9);
});

test('a verdict that needs more than the reserve is warned of', () => {
  const { massKg } = caseOf(electricDesign('PNPNPNPN'), [1]).limits.full;
  const codes = (share) =>
    failureReport(resolveVehicle(electricDesign('PNPNPNPN', { massKg: share * massKg }))).warnings.map(
      ({ code }) => code,
    );
  expect(codes(0.995)).toEqual(expect.arrayContaining(['verdict-needs-charge', 'fragile-verdict']));
  expect(codes(0.4)).toEqual([]);
});

test('each curve crosses zero at its limit', () => {
  const vehicle = resolveVehicle(electricDesign('PNPNPNPN'));
  const health = healthOf(vehicle, [1]);
  const { limits } = caseReport(vehicle, health);
  const { payload, voltage } = marginCurves(vehicle, health, limits);
  for (const [level, key] of [
    ['full', 'acai'],
    ['no-yaw', 'acaiWithoutYaw'],
  ]) {
    expect(payload.find((point) => point[key] < 1e-3).extraPayloadKg).toBeCloseTo(limits[level].extraPayloadKg, 9);
    expect(voltage.findLast((point) => point[key] < 1e-3).voltageV).toBe(limits[level].voltageV);
  }
});

test('inside the common region of the centre of mass every single failure is survived, and outside it not', () => {
  const vehicle = resolveVehicle(ringDesign('PNPNPNPN'));
  const region = centreOfMassRegionForAnyFailure(vehicle, 'full');
  const survives = (share) =>
    region.map(([x, y]) =>
      failureCases(withCentreMoved(vehicle, [share * x, share * y])).every(({ verdict }) => verdict === 'full'),
    );
  expect([new Set(survives(0.99)), new Set(survives(1.01))]).toEqual([new Set([true]), new Set([false])]);
  expect(centreOfMassRegionForAnyFailure(resolveVehicle(ringDesign('PNPNPN')), 'full')).toEqual([]);
});

test('coaxial pairs are groups by themselves, and a group outlives a rotor that it names', () => {
  const quad = ringDesign('PNPN');
  const rotors = [
    ...quad.rotors,
    ...quad.rotors.map((rotor) => ({ ...rotor, spin: rotor.spin === 'cw' ? 'ccw' : 'cw' })),
  ];
  const analysis = { failureGroups: [{ name: 'Top board', rotors: [1, 2, 3, 4, 12] }] };
  const { groups, warnings, tallies } = failureOverview(resolveVehicle({ ...quad, rotors, analysis }));
  expect(groups.map(({ rotors, verdict }) => `${rotors} ${verdict}`)).toEqual([
    '1,2,3,4 full',
    '1,5 lost',
    '2,6 lost',
    '3,7 lost',
    '4,8 lost',
  ]);
  expect(warnings).toMatchObject([{ code: 'group-names-absent-rotor' }]);
  expect(tallies.map(({ sets }) => sets)).toEqual([8, 28, 56]);
});

const classic = ringDesign('PNPNPN');
const moved = (place) => ({
  ...classic,
  rotors: classic.rotors.map((rotor, i) => ({ ...rotor, positionM: place(rotor.positionM, i) })),
});

test.each([
  ['too heavy', electricDesign('PNPNPN', { massKg: 80 })],
  ['every spin the same', electricDesign('PPPPPP')],
  ['in a line', moved((_, i) => [0.1 * i - 0.25, 0, 0])],
  ['two in one place', moved((position, i) => (i === 1 ? classic.rotors[0].positionM : position))],
  ['all in one place', moved(() => [0, 0, 0])],
  ['thrust sideways', { ...classic, rotors: classic.rotors.map((rotor) => ({ ...rotor, axis: [1, 0, 0] })) }],
  [
    'on servos',
    { ...classic, rotors: classic.rotors.map((rotor) => ({ ...rotor, servo: { towards: [0, 1, 0], limitRad: 0.4 } })) },
  ],
])('reports hold only finite numbers and whole sentences: %s', (_, design) => {
  const vehicle = resolveVehicle(design);
  const reports = [
    failureReport(vehicle),
    failureSummary(vehicle),
    controllabilityReport(vehicle),
    sensitivityOf(vehicle, { steps: 4 }),
  ];
  const text = JSON.stringify(reports, (_, value) =>
    typeof value === 'number' && !Number.isFinite(value) ? 'NaN' : value,
  );
  expect(text).not.toMatch(/NaN|Infinity|undefined/);
});

test.each([
  [2, 0.349779],
  [3, 0.388804],
  [4, 0.393513],
])('without motor lag the classic hexacopter at 0.4 s and %i steps has a DOC of %f', (steps, expected) => {
  const { docWithoutLag } = controllabilityReport(resolveVehicle(classic), {
    recoveryTimeS: 0.4,
    steps,
    method: 'exact',
  });
  expect(docWithoutLag.value).toBeCloseTo(expected, 6);
});

test('DOC grows with the recovery time, and lag always costs some', () => {
  const curve = docCurve(resolveVehicle(classic));
  expect(curve.slice(1).every(({ doc, docWithoutLag }, k) => doc > curve[k].doc && doc < docWithoutLag)).toBe(true);
});

test('scales per state change the limiting direction, and leave the plain DOC alone', () => {
  const plain = controllabilityReport(resolveVehicle(classic));
  const scaled = controllabilityReport(resolveVehicle({ ...classic, analysis: { stateScales: { yaw: 100 } } }));
  expect([plain.scaledDoc, scaled.doc]).toEqual([null, plain.doc]);
  // 0.0056 m and 0.0022 rad together make the DOC of 0.0060.
  expect(limitInWords(plain.doc.limit, 0.1)).toMatch(/^Height is the limit.* 5\.6 mm too high and 0\.13° off heading/);
  expect(scaled.scaledDoc.limit.axis).toBe('yaw');
});

test('the sensitivity trials follow the physics', () => {
  const { base, levers, best } = wordSensitivity(
    sensitivityOf(resolveVehicle(electricDesign('PNPNPNPN', { massKg: 10, inertiaKgM2: [0.5, 0.5, 1] }))),
  );
  const { cant, voltage, mass, propeller } = Object.fromEntries(levers.map((lever) => [lever.id, lever]));
  expect(levers.map(({ id }) => id)).toEqual(['arm', 'propeller', 'kv', 'voltage', 'mass', 'cant', 'dihedral']);
  // Yaw is the limit, and 5° of cant on a 0.45 m arm adds more yaw torque than the propeller's own drag gives.
  expect(cant.more.scores.doc).toBeGreaterThan(1.5 * base.doc);
  expect(best.doc).toBe(cant.more.label);
  expect(voltage.more.scores.worstAcai).toBeGreaterThan(base.worstAcai);
  expect(mass.more.scores.hoverTimeMin).toBeLessThan(base.hoverTimeMin);
  expect(propeller.less.scores.worstAcai).toBeLessThan(base.worstAcai);
});

test('chances read as odds', () => {
  expect([0, 1, 1 / 2987, 1 / 1.52e6].map(oneIn)).toEqual(['never', 'every flight', '1 in 3,000', '1 in 1.5 million']);
});

test('the share of failures survived steps down where the verdicts change', () => {
  const design = electricDesign('PPNNPN');
  const curve = survivalCurve(resolveVehicle(design));
  for (const extraPayloadKg of [0.1, 2, 4.5, 5.5, 8]) {
    const cases = failureCases(resolveVehicle({ ...design, massKg: design.massKg + extraPayloadKg }));
    const { share } = curve.findLast((corner) => corner.extraPayloadKg < extraPayloadKg);
    expect(share).toBe(cases.filter(({ verdict }) => verdict === 'full').length / 6);
  }
});

test('a verdict that rests on servos, on reverse thrust or on a steep lean says so', () => {
  const reportOf = (design) => failureReport(resolveVehicle(design), { failed: [1] });
  const codesOf = (design) => reportOf(design).warnings.map(({ code }) => code);
  const reversible = (spins) => {
    const design = ringDesign(spins);
    return { ...design, rotors: design.rotors.map((rotor) => ({ ...rotor, reverseThrustRatio: 0.5 })) };
  };
  expect(codesOf(reversible('PNPNPN'))).toContain('verdict-needs-servos-or-reverse');
  expect(wordDiagnosis(reportOf(presetDesign('quad-tilting')).cases[0]).remark).toContain('Simulate it');
  // An octocopter survives without reversing.
  expect(codesOf(reversible('PNPNPNPN'))).toEqual(['ideal-propulsors']);

  expect(codesOf(presetDesign('omnicopter', { massKg: 3 }))).toContain('leans-after-failure');
});
