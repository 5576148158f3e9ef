import { describe, expect, it } from 'vitest';
import { InputError } from '../../../src/core/common/errors.ts';
import { seededRandom, uniform } from '../../../src/core/math/random.ts';
import { metricsCsv, tracesCsv } from '../../../src/present/simulation/csv.ts';
import { ranked } from '../../../src/present/simulation/ranking.ts';
import { compactTrace } from '../../../src/core/simulation/results/trace.ts';
import { describeShare } from '../../../src/present/simulation/wording.ts';
import { robustness } from '../../../src/core/simulation/robustness.ts';
import { withLoads } from '../../../src/core/vehicle/loads.ts';
import { SCENARIOS } from '../../../src/core/simulation/scenarios/registry.ts';
import { simulate } from '../../../src/core/simulation/simulate.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { readWrenchTable } from '../../../src/formats/wrench-table.ts';
import { electricDesign, electricVehicle, ringVehicle } from './fleet.ts';

const hexa = ringVehicle('PNPNPN');

/** Finite numbers only, lists as long as the times, and a warning wherever a metric is null. */
function expectWellFormed(run) {
  const faults = [];
  JSON.stringify(
    run,
    (key, value) => (typeof value === 'number' && !Number.isFinite(value) && faults.push(key), value),
  );
  expect(faults).toEqual([]);
  const { time, channels, references, attitude, rotors } = run.trace;
  const lists = [channels, references, attitude, ...rotors].flatMap(Object.values);
  expect(new Set(lists.map((list) => list.length))).toEqual(new Set([time.length]));
  if (Object.values(run.metrics).includes(null)) expect(run.warnings).not.toEqual([]);
}

describe.each(SCENARIOS.map((scenario) => [scenario.id, scenario]))('scenario %s', (id, scenario) => {
  it('runs on its defaults', () => {
    const run = simulate(electricVehicle('octo-x'), { scenario: id });
    expect(run.outcome).not.toBe('lost');
    expect(run.trace.time.length).toBeLessThanOrEqual(1002);
    expectWellFormed(run);
  });

  it('gives a result or a refusal for any options in range', () => {
    const random = seededRandom(id.length);
    const draw = (spec) => {
      if (spec.type === 'choice') return spec.choices[Math.floor(random() * spec.choices.length)].id;
      if (spec.type === 'flag') return random() < 0.5;
      if (spec.key === 'duration') return 10;
      const value = [spec.min, spec.max, spec.default, uniform(random, spec.min, spec.max)][Math.floor(4 * random())];
      return spec.integer ? Math.round(value) : value;
    };
    for (const vehicle of [
      hexa,
      electricVehicle('tricopter'),
      ringVehicle('PPP'),
      ringVehicle('PNPN', { massKg: 50 }),
    ]) {
      const options = Object.fromEntries(scenario.options.map((spec) => [spec.key, draw(spec)]));
      let run;
      try {
        run = simulate(vehicle, { scenario: id, options, conditions: { loopRateHz: 100 } }, { traceSamples: 20 });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
      if (run) expectWellFormed(run);
    }
  });
});

it.each([
  [{ scenario: 'loop' }, /unknown scenario "loop": the scenarios are rotor-failure/],
  [{ scenario: 'rotor-failure', options: { rotor: 7 } }, /option rotor is 7, but this design has 6 rotors/],
  [{ scenario: 'rotor-failure', options: { time: 12 } }, /option time must be at least 1 s before the end/],
  [{ scenario: 'hover', options: { speed: 1 } }, /scenario hover: unknown option "speed"/],
  [{ scenario: 'hover', table: [[1]] }, /takes no table/],
  [{ scenario: 'hover', controller: { id: 'lqr' } }, /unknown controller/],
  [{ scenario: 'hover', options: { duration: 1800 }, conditions: { loopRateHz: 8000 } }, /million samples/],
  [{ scenario: 'sine-wave', options: { frequencyHz: 0.1 } }, /duration must be at least 14 s/],
  [{ scenario: 'payload-drop', options: { payload: 'own' } }, /lists no payload/],
  [
    {
      scenario: 'wrench-replay',
      table: [
        [0, 1, 0, 0, 0],
        [5e6, 1, 0, 0, 0],
      ],
    },
    /are its times in seconds/,
  ],
])('refuses %j', (request, message) => {
  expect(() => simulate(hexa, request)).toThrow(InputError);
  expect(() => simulate(hexa, request)).toThrow(message);
});

describe('a payload', () => {
  it('moves mass, centre and inertia as it does in a design that lists it', () => {
    const frame = { bodyMassKg: 0.3, armMassKgPerM: 0.1 };
    const bare = resolveVehicle({ ...electricDesign('hexa-x'), frame });
    const payloads = [{ massKg: 0.4, positionM: [0.1, -0.05, 0.08], sizeM: [0, 0, 0] }];
    const laden = resolveVehicle({ ...bare.design, payloads });
    const added = withLoads(bare, [
      { mass: 0.4, position_B: payloads[0].positionM.map((x, k) => x - bare.centreOfMass[k]) },
    ]);
    const figures = ({ mass, inertia_B, rotors }) => [mass, ...inertia_B.flat(), ...rotors[2].position_B];
    expect(figures(added)).toEqual(figures(laden).map((figure) => expect.closeTo(figure, 12)));
  });

  it('that drops leaves the vehicle to jump, and then to hover on less thrust', () => {
    const { trace } = simulate(hexa, { scenario: 'payload-drop' });
    expect(Math.max(...trace.channels.altitude)).toBeGreaterThan(0.05);
    expect(trace.rotors[0].thrust.at(-1) / trace.rotors[0].thrust[0]).toBeCloseTo(0.8, 2);
  });

  it('that slides forward loads the front rotor', () => {
    const { rotors } = simulate(hexa, { scenario: 'payload-shift', options: { directionDeg: 0 } }).trace;
    // A fifth of the weight, 40 % of an arm out; the pseudo-inverse gives the end rotors a third of that each way.
    expect(rotors[0].thrust.at(-1) - rotors[3].thrust.at(-1)).toBeCloseTo((2 / 3) * 0.2 * 0.4 * 1.535 * 9.8, 2);
  });
});

it('wear that is detected leaves no allocation error, and wear that is not leaves some', () => {
  const [known, unknown] = ['delayed', 'never'].map((detection) =>
    simulate(hexa, { scenario: 'rotor-wear', options: { ramp: 3, detection } }),
  );
  expect([known.outcome, unknown.outcome]).toEqual(['held', 'held']);
  expect(known.trace.channels.allocationError.at(-1)).toBeLessThan(1e-6);
  expect(unknown.trace.channels.allocationError.at(-1)).toBeGreaterThan(0.05);
});

describe('replaying demands', () => {
  it('delivers what the clipped pseudo-inverse is known to', () => {
    // The quadrotor check of the saturation method: clipping turns [15.043, 1.2, 0.5, 0.8] into the wrench below.
    const quad = ringVehicle('NPNP');
    const table = [0, 1].map((time) => [time, 15.043, 1.2, 0.5, 0.8]);
    const { trace, metrics, durationS } = simulate(quad, {
      scenario: 'wrench-replay',
      table,
      allocator: { id: 'pseudo-inverse' },
    });
    const delivered = ['thrust', 'rollTorque', 'pitchTorque', 'yawTorque'].map((key) => trace.channels[key].at(-1));
    expect(delivered).toEqual([14.919, 1.0842, 0.3502, 0.7034].map((entry) => expect.closeTo(entry, 3)));
    expect([durationS, metrics.timeSaturatedS]).toEqual([2, expect.closeTo(2, 9)]);
  });

  it('says that wind plays no part on a bench', () => {
    const request = { scenario: 'wrench-replay', table: [0, 1].map((time) => [time, 15, 0, 0, 0]) };
    const codes = (conditions) => simulate(hexa, { ...request, conditions }).warnings.map(({ code }) => code);
    expect(codes({ windSpeed: 5 })).toContain('conditions-ignored');
    expect(codes({})).not.toContain('conditions-ignored');
  });

  it('reads a table in any column order, separator and unit', () => {
    const clean = readWrenchTable('time,thrust,roll,pitch,yaw\n0,15,0.5,0,0\n0.1,15.5,0,-0.25,0.1\n');
    const odd = readWrenchTable(
      'Log 7\nYAW_Nm;Time (ms);Thrust [N];Roll torque (N cm);pitch;mode\n0;0;15;50;0;a\n0,1;100;15,5;0;-0,25;b\n',
    );
    expect(clean).toEqual({
      rows: [
        [0, 15, 0.5, 0, 0, 0, 0],
        [0.1, 15.5, 0, -0.25, 0.1, 0, 0],
      ],
      notes: [],
    });
    expect(odd).toEqual({ rows: clean.rows, notes: ['These columns were left out: "mode".'] });
    const unitsBelow = 'time,thrust,roll,pitch,yaw\nms,[N],N cm,N·m,-\n0,15,50,0,0\n100,15.5,0,-0.25,0.1\n';
    expect(readWrenchTable(unitsBelow)).toEqual(clean);
  });

  it('says what it assumed of a bare table', () => {
    const { rows, notes } = readWrenchTable('15,0,0,0\n16,1,2,3\n');
    expect(rows[1]).toEqual([0.02, 16, 1, 2, 3, 0, 0]);
    expect(notes.join(' ')).toMatch(/read as thrust, roll, pitch, yaw.*0.02 s apart/);
  });

  it.each([
    ['time,thrust,roll,pitch,yaw\n0,15,0,0,0\n1,15,x,0,0', 'line 3, roll: "x" is not a number'],
    ['time,thrust,roll,pitch,yaw\n1,15,0,0,0\n1,15,0,0,0', 'line 3, time: must be later'],
    ['time,thrust,roll,pitch\n0,15,0,0\n1,15,0,0', 'no column is named yaw'],
    ['time,thrust,roll (deg),pitch,yaw\n0,15,0,0,0\n1,15,0,0,0', '"deg" is no unit here'],
    ['time,thrust,roll,pitch,yaw\n0,15,0,0,0', 'at least 2 rows'],
  ])('refuses a faulty table by its place', (text, message) => {
    expect(() => readWrenchTable(text)).toThrow(message);
  });
});

describe('a robustness run', () => {
  const request = { scenario: 'hover', options: { duration: 4 } };

  it('holds every time with thrust in hand, and gives Wilson’s interval', () => {
    const result = robustness(hexa, request, { trials: 10 });
    expect(result.interval).toEqual([expect.closeTo(0.7225, 4), 1]);
    expect(describeShare(result)).toBe('10 of 10 held (72 to 100 % at 95 % confidence)');
    expect(result.spread.positionErrorM.worst).toBeGreaterThan(result.spread.positionErrorM.median);
  });

  it('loses some of a batch that barely lifts its weight, the same ones each time, and none without tolerances', () => {
    const marginal = ringVehicle('PNPNPN', { maxThrustN: (1.04 * 1.535 * 9.8) / 6 });
    const result = robustness(marginal, request, { trials: 20 });
    expect(result.shareHeld).toBeGreaterThan(0.1);
    expect(result.shareHeld).toBeLessThan(0.9);
    expect(robustness(marginal, request, { trials: 20 })).toEqual(result);
    expect(robustness(marginal, request, { trials: 2, spread: 0 }).shareHeld).toBe(1);
  });
});

describe('results', () => {
  it('rank by outcome, then by the metric, and lost runs by how long they lasted', () => {
    const run = (outcome, overshoot, durationS = 5) => ({ outcome, durationS, metrics: { overshoot } });
    const best = [
      run('held', 0.1),
      run('held', 0.3),
      run('held', null),
      run('spinning', 0),
      run('lost', 1, 4),
      run('lost', 0, 2),
    ];
    expect(ranked(best.toReversed(), 'overshoot')).toEqual(best);
  });

  it('of a 20 s run weigh under 250 kB as JSON, and keep five digits', () => {
    const { trace } = simulate(electricVehicle('octo-x'), { scenario: 'rotating-wind' });
    const compact = compactTrace(trace);
    expect(JSON.stringify(compact).length).toBeLessThan(250_000);
    expect(compact.channels.current[500] / trace.channels.current[500]).toBeCloseTo(1, 4);
  });

  it('go into CSV with units in the headings, and names as text', () => {
    const results = [ringVehicle('PNPN', { name: '=1+1' }), electricVehicle('tricopter')].map((vehicle) =>
      simulate(vehicle, { scenario: 'hover' }, { traceSamples: 2 }),
    );
    const [header, ...rows] = tracesCsv(results)
      .trim()
      .split('\r\n')
      .map((line) => line.split(','));
    expect(rows.map(([name]) => name)).toEqual([...Array(3).fill("'=1+1"), ...Array(3).fill('tricopter')]);
    expect(Number(rows[0][header.indexOf('rotor1ThrustN')])).toBeCloseTo((1.535 * 9.8) / 4, 6);
    expect([rows[0], rows[3]].map((row) => row[header.indexOf('rotor2ServoRad')] !== '')).toEqual([false, true]);
    expect([header, rows[0], rows[3]].map((row) => row.at(-1))).toEqual(['run', '1', '2']);
    expect(metricsCsv(results).split('\r\n')[1]).toMatch(/^'=1\+1,wls,hover,held,/);
  });
});
