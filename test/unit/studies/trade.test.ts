import { describe, expect, test } from 'vitest';
import { holdFrame } from '../../../src/core/design/frame-sizing.ts';
import { parseDesign } from '../../../src/core/design/schema.ts';
import { tryProfile } from '../../../src/core/flight/index.ts';
import { missedBoundaries } from '../../../src/core/studies/trade/boundaries.ts';
import { statedNumberKeys } from '../../../src/core/studies/trade/design-keys.ts';
import { NAMED_INPUTS, presentValue } from '../../../src/core/studies/trade/inputs.ts';
import { designAt, planStudy } from '../../../src/core/studies/trade/plan.ts';
import { rankPoints, studyPoints } from '../../../src/core/studies/trade/points.ts';
import { READY_STUDY_IDS, readyStudy, usualVariation } from '../../../src/core/studies/trade/ready.ts';
import { studyResult } from '../../../src/core/studies/trade/result.ts';
import { uncertaintyOf } from '../../../src/core/studies/trade/uncertainty.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { PAPER } from '../../../src/formats/report/style.ts';
import { evaluate } from '../../../src/library/index.ts';
import { contoursAt, regionBelow } from '../../../src/present/studies/contours.ts';
import { describeInput } from '../../../src/present/studies/inputs.ts';
import { drawStudy } from '../../../src/present/studies/picture.ts';
import { STUDY_VIEWS, studyPlot } from '../../../src/present/studies/plot.ts';
import { studyCsv } from '../../../src/present/studies/table.ts';
import { studyVerdict } from '../../../src/present/studies/wording.ts';
import { loadBuiltInCatalogue } from '../../../src/store/catalogue-files.ts';
import { ringDesign } from '../../support/designs.ts';
import { examples } from '../../support/odd-designs.ts';

const catalogue = loadBuiltInCatalogue();
const [hexa, octo] = [examples[2], examples[4]].map(holdFrame);
const planOf = (design, vary, metrics = ['hoverTime']) => planStudy(design, { vary, metrics }, () => catalogue);
function run(design, vary, metrics) {
  const plan = planOf(design, vary, metrics);
  const indices = [...Array(plan.axes.reduce((count, { values }) => count * values.length, 1)).keys()];
  return { plan, result: studyResult(plan, studyPoints(plan, indices, false)) };
}
const svgOf = (result, view = 'carpet') =>
  drawStudy(studyPlot(result, view, 'metric'), 400, { width: 800, palette: PAPER, units: 'metric', title: result.name })
    .svg;

describe('a point equals the edit', () => {
  test('of a file whose frame was never sized', () => {
    const unsized = { ...hexa, frame: { template: 'hexa-x' } };
    const { points } = run(unsized, [{ key: 'payloads.0.massKg', values: [0, 2] }]).result;
    expect(points[1].metrics.mass - points[0].metrics.mass).toBeCloseTo(2, 12);
    const edited = { ...holdFrame(unsized), payloads: [{ ...hexa.payloads[0], massKg: 2 }] };
    expect(points[1].metrics.hoverTime).toBe(evaluate(edited).metrics.hoverTime);
  });

  test.each(Object.keys(NAMED_INPUTS))('%s comes out at the value asked for, and its own changes nothing', (key) => {
    const vehicle = resolveVehicle(hexa);
    const { to } = usualVariation(vehicle, key);
    const { plan, result } = run(hexa, [{ key, values: [to, presentValue(vehicle, key)] }]);
    const applied = parseDesign(designAt(plan, 0));
    expect(presentValue(resolveVehicle(applied), key)).toBeCloseTo(to, 9);
    expect(result.points[0].metrics.mass).toBe(resolveVehicle(applied).mass);
    expect(result.points[1].metrics.mass).toBeCloseTo(vehicle.mass, 9);
  });

  test('in other air, where prepared parts must not be shared', () => {
    const { plan, result } = run(hexa, [{ key: 'environment.altitudeM', values: [0, 2000] }]);
    expect(result.points[1].metrics.hoverTime).toBe(evaluate(designAt(plan, 1)).metrics.hoverTime);
  });

  test('a stated all-up mass follows a named input, and a path that it overrides is warned of', () => {
    const weighed = { ...hexa, massKg: 5 };
    const { points } = run(weighed, [{ key: 'payloadKg', values: [hexa.payloads[0].massKg + 1] }]).result;
    expect(points[0].metrics.mass).toBeCloseTo(6, 12);
    const codes = (key) => planOf(weighed, [{ key, values: [1] }]).warnings.map(({ code }) => code);
    expect(['payloads.0.massKg', 'battery.capacityAh'].map(codes)).toEqual([['figure-overridden'], ['figure-alone']]);
  });
});

test.each([
  [{ key: 'payloads.3.massKg', values: [1] }, 'payloads.3.massKg: there is no "3" in payloads; it has 0'],
  [{ key: 'battery.capacity', values: [1] }, 'there is no "capacity" in battery; it has'],
  [{ key: '__proto__.polluted', values: [1] }, 'there is no "__proto__" in a design'],
  [{ key: 'constructor', values: [1] }, 'there is no "constructor" in a design'],
  [{ key: 'rotors.0.positionM', values: [1] }, 'is not a number; try rotors.0.positionM.0'],
  [
    { key: 'payloads.0.massKg', from: -1, to: 1, count: 3 },
    'payloads.0.massKg = -1: payloads[0].massKg: must be at least 0',
  ],
  [{ key: 'battery.packsInParallel', from: 1, to: 2, count: 3 }, 'must be a whole number, not 1.5'],
  [{ key: 'payloadKg', from: 0, to: 1, count: 1e12 }, 'the limit is 40000'],
  [{ key: 'battery', parts: ['acme'] }, 'no battery with the id "acme"'],
])('%j is refused by name', (variation, message) => {
  expect(() => planOf(hexa, [variation])).toThrow(message);
});

test('every number of a design can be varied, and has a name of its own', () => {
  const keys = statedNumberKeys(hexa);
  expect(keys).toEqual(expect.arrayContaining(['rotors.5.positionM.1', 'propulsors.main.motor.kvRpmPerV']));
  expect(new Set(keys.map((key) => describeInput(key).name)).size).toBe(keys.length);
  expect(describeInput('rotors.0.positionM.2')).toEqual({ name: 'Rotor 1 position z', quantity: 'offset' });
});

test('a requirement is drawn where the figure meets it', () => {
  const design = { ...hexa, requirements: { maxMassKg: resolveVehicle(hexa).mass + 0.33 } };
  const { result } = run(design, [{ key: 'payloadKg', from: 0, to: 2, count: 5 }]);
  const line = studyPlot(result, 'curves', 'metric').lines.find(({ name }) => name === 'Greatest mass');
  for (const [x] of line.points) expect(x).toBeCloseTo(hexa.payloads[0].massKg + 0.33, 9);
  expect(studyVerdict(result, 'metric').text).toContain('to 1 kg (greatest mass)');
});

test('a contour of a cone is one closed circle, and the region inside has its area', () => {
  const cone = { columns: 41, rows: 41, at: (column, row) => Math.hypot(column - 20.3, row - 19.6) };
  const [circle, ...others] = contoursAt(cone, 12);
  expect([others, circle.at(-1).map((it) => it.toFixed(9))]).toEqual([[], circle[0].map((it) => it.toFixed(9))]);
  for (const place of circle) expect(cone.at(...place)).toBeCloseTo(12, 1);
  const areaOf = (ring) =>
    ring.reduce((sum, [x, y], k) => sum + (ring.at(k - 1)[0] * y - x * ring.at(k - 1)[1]) / 2, 0);
  expect(regionBelow(cone, 12).reduce((sum, ring) => sum + areaOf(ring), 0) / (Math.PI * 144)).toBeCloseTo(1, 2);
});

test.each(READY_STUDY_IDS)('the ready study %s plans for every example, and runs and draws', (id) => {
  for (const design of examples) {
    expect(planOf(design, readyStudy(resolveVehicle(design), id).vary).axes[0].values.length).toBeGreaterThan(2);
  }
  const { vary, metrics } = readyStudy(resolveVehicle(hexa), id);
  const { result } = run(
    hexa,
    vary.map((it) => ('count' in it ? { ...it, count: 4 } : it)),
    metrics,
  );
  expect(result.points.some(({ margins }) => missedBoundaries(margins).length === 0)).toBe(true);
  for (const view of STUDY_VIEWS) expect(svgOf(result, view)).not.toMatch(/NaN|undefined|Infinity/);
});

test('the best battery for a mission with a rotor out is the best when each is flown', () => {
  const leg = (headingDeg) => ({ kind: 'cruise', distanceM: 2500, speedMS: 12, headingDeg });
  const profile = { windMS: 5, segments: [leg(0), { kind: 'drop', massKg: 1 }, leg(180)] };
  const design = parseDesign({ ...octo, mission: { profile } });
  const { vary, metrics } = readyStudy(resolveVehicle(design), 'batteries');
  expect(metrics).toEqual(['missionChargeLeftFailed']);
  const parts = planOf(design, vary).axes[0].values.filter((_, place) => place % 16 === 0);
  const { plan, result } = run(design, [{ key: 'battery', parts }], metrics);
  const flown = result.points.map(({ index }) => tryProfile(resolveVehicle(designAt(plan, index)), profile, true));
  expect(result.points.map(({ margins }) => margins['mission-rotor-out'] >= 0)).toEqual(
    flown.map(({ flies }) => flies),
  );
  const within = result.points.filter(({ margins }) => missedBoundaries(margins).length === 0);
  const [best] = rankPoints(result.points, metrics[0]);
  expect(flown[best.index].spareCharge).toBe(Math.max(...within.map(({ index }) => flown[index].spareCharge)));
});

test('names stay text in a picture and a table, and a design that cannot fly is a result', () => {
  const battery = { ...hexa.battery, name: '=1+1' };
  const own = planOf({ ...hexa, battery }, [{ key: 'battery', parts: [] }]).axes[0].values[0];
  const { result } = run({ ...hexa, name: '<b>', battery: { ...battery, packsInParallel: 1 } }, [
    { key: 'battery', parts: [own.replace(/\d+p$/, '1p')] },
  ]);
  expect([svgOf(result).includes('<b>'), studyCsv(result, 'metric').split('\r\n')[1][0]]).toEqual([false, "'"]);
  const heavy = run(ringDesign('PNPN'), [{ key: 'massKg', values: [20, 30] }]).result;
  expect(studyVerdict(heavy, 'metric').text).toMatch(/Every point misses on thrust to weight.*None has a figure/);
  expect(svgOf(heavy)).not.toMatch(/NaN|undefined|Infinity/);
});

test('each uncertain figure brackets the prediction, and drops out once it is entered', () => {
  const { value, effects } = uncertaintyOf(hexa, 'hoverTime');
  for (const { key, atLow, atHigh } of effects) expect((atLow - value) * (atHigh - value), key).toBeLessThan(0);
  const frame = effects.find(({ key }) => key === 'frame.bodyMassKg');
  const weighed = (bodyMassKg) => ({ ...hexa, frame: { ...hexa.frame, bodyMassKg } });
  expect(frame.atHigh).toBe(evaluate(weighed(frame.high)).metrics.hoverTime);
  expect(evaluate(weighed(Math.sqrt(frame.low * frame.high))).metrics.hoverTime / value).toBeCloseTo(1, 3);
  expect(uncertaintyOf(weighed(1), 'hoverTime').effects.map(({ key }) => key)).not.toContain(frame.key);
});
