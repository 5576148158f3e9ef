import { describe, expect, it } from 'vitest';
import { ALLOCATORS, whyNotAllocator } from '../../../src/core/allocation/registry.ts';
import { failureCases } from '../../../src/core/authority/failures.ts';
import { seededRandom } from '../../../src/core/math/random.ts';
import { degrees, radians } from '../../../src/core/math/scalar.ts';
import { axisModels } from '../../../src/core/control/axis-models.ts';
import { defaultGains } from '../../../src/core/control/cascade/default-gains.ts';
import { DEFAULT_TIMING } from '../../../src/core/control/gains.ts';
import { PidRateLoop } from '../../../src/core/control/cascade/pid-loops.ts';
import { fly } from '../../../src/core/simulation/fly.ts';
import { altitudeStep } from '../../../src/core/simulation/scenarios/steps.ts';
import { simulate } from '../../../src/core/simulation/simulate.ts';
import { hoverTrim } from '../../../src/core/vehicle/trim.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { randomDesign, ringDesign } from '../../support/designs.ts';
import { electricVehicle, exampleVehicles, ringVehicle, simulateOnRule } from './fleet.ts';
import { describeRun } from '../../../src/present/simulation/wording.ts';

const WLS = { id: 'wls' };
const failure = (vehicle, options, allocator = WLS) =>
  simulate(vehicle, { scenario: 'rotor-failure', options, allocator });
const codesOf = (run) => run.warnings.map(({ code }) => code);

const HOVER_AND_STEPS = [
  { scenario: 'hover', options: { duration: 3 } },
  { scenario: 'altitude-step' },
  ...['roll', 'pitch', 'yaw'].map((axis) => ({ scenario: 'attitude-step', options: { axis } })),
];

function expectHoverAndSteps(vehicle, allocator) {
  for (const request of HOVER_AND_STEPS) {
    const { outcome, metrics } = simulate(vehicle, { ...request, allocator }, { traceSamples: 1 });
    const what = `${allocator.id}: ${request.scenario} ${request.options?.axis ?? ''}`;
    expect(outcome, what).toBe('held');
    if (request.scenario === 'hover') expect(metrics.positionErrorM, what).toBeLessThan(0.05);
    else {
      expect(metrics.settlingTimeS, what).not.toBeNull();
      expect(metrics.overshoot, what).toBeLessThan(0.25);
    }
  }
}

describe('default gains', () => {
  it.each(exampleVehicles().map((vehicle) => [vehicle.design.name, vehicle]))(
    'hold hover and the steps on %s, with every autopilot’s allocator that applies',
    (_, vehicle) => {
      const autopilots = ALLOCATORS.filter(({ id, family }) => family === 'autopilot' && !whyNotAllocator(vehicle, id));
      expect(autopilots.length).toBeGreaterThanOrEqual(2);
      for (const { id } of [WLS, ...autopilots]) expectHoverAndSteps(vehicle, { id });
    },
  );

  it('fly 50 g and 50 kg alike', () => {
    const [tiny, heavy] = [electricVehicle('quad-x', 'tiny'), electricVehicle('octo-x', 'heavy')];
    expect(tiny.mass).toBeLessThan(0.07);
    expect(heavy.mass).toBeGreaterThan(45);
    for (const vehicle of [tiny, heavy]) expectHoverAndSteps(vehicle, WLS);
  });

  it('fly uneven vehicles with leaning rotors', () => {
    const random = seededRandom(11);
    const vehicles = [4, 5, 6, 7, 8, 6, 8, 10].map((count) =>
      resolveVehicle(randomDesign(random, count, { lean: 0.1 })),
    );
    const flyable = vehicles.filter((vehicle) => hoverTrim(vehicle)?.clearance === 0.03);
    expect(flyable.length).toBeGreaterThan(4);
    for (const vehicle of flyable) expect(simulate(vehicle, { scenario: 'payload-drop' }).outcome).toBe('held');
  });

  it.each([1e-4, 0.005, 0.3])('suit a rotor lag of %f s', (timeConstantS) => {
    const main = { kind: 'ideal', maxThrustN: 6.125, torqueRatioM: 0.1, timeConstantS };
    const { outcome, metrics } = simulate(ringVehicle('PNPNPN', { propulsors: { main } }), {
      scenario: 'attitude-step',
    });
    expect([outcome, metrics.overshoot < 0.1, metrics.settlingTimeS > 0]).toEqual(['held', true, true]);
  });
});

describe('a small step', () => {
  /** The difference equations of gains.ts on the plant of axis-models.ts, in fine Euler steps. */
  function linearStep({ lag, lead, damping }, gains, { rateHz, delay, derivativeCutoffHz }, seconds) {
    const fine = 1e-5;
    const blend = 1 - Math.exp((-2 * Math.PI * derivativeCutoffHz) / rateHz);
    const [angles, demands] = [[], []];
    let [angle, rate, lagged, integral, derivative, lastRate] = [0, 0, 0, 0, 0, 0];
    for (let tick = 0; tick * fine <= seconds; tick++) {
      if (tick % Math.round(1 / rateHz / fine) === 0) {
        const error = gains.angleP * (1 - angle) - rate;
        derivative += blend * ((rate - lastRate) * rateHz - derivative);
        demands.push(gains.rateP * error + integral - gains.rateD * derivative);
        integral += (gains.rateI * error) / rateHz;
        lastRate = rate;
        angles.push(angle);
      }
      const slope = ((demands[Math.floor((tick * fine - delay) * rateHz + 1e-9)] ?? 0) - lagged) / lag;
      angle += fine * rate;
      rate += fine * (lagged + lead * slope - damping * rate);
      lagged += fine * slope;
    }
    return angles;
  }

  it.each([
    ['roll', DEFAULT_TIMING],
    ['yaw', DEFAULT_TIMING],
    ['pitch', { ...DEFAULT_TIMING, rateHz: 100, delay: 0.013 }],
  ])('in %s follows the documented linear loop at %o', (axis, timing) => {
    const vehicle = electricVehicle('hexa-x');
    const expected = linearStep(axisModels(vehicle)[axis], defaultGains(vehicle, timing)[axis], timing, 1);
    const request = { scenario: 'attitude-step', options: { axis, angleDeg: 0.2, duration: 2 }, timing };
    const flown = simulateOnRule(vehicle, request).trace.channels[axis === 'yaw' ? 'heading' : axis].slice(
      timing.rateHz,
    );
    expect(flown).toHaveLength(timing.rateHz + 1);
    expect(Math.max(...expected.map((angle, k) => Math.abs(angle - flown[k] / radians(0.2))))).toBeLessThan(0.01);
  });
});

describe('after a detected failure, with wls', () => {
  it.each([1, 2, 3, 4])('the PPNNPN hexacopter holds without rotor %i', (rotor) => {
    const run = failure(ringVehicle('PPNNPN'), { rotor });
    expect(run.outcome).toBe('held');
    expect(run.trace.rotors[rotor - 1].thrust.at(-1)).toBe(0);
    expect(run.trace.marks.map(({ label }) => label)).toEqual([`Rotor ${rotor} stops`, 'Detected']);
  });

  it.each([5, 6])('the PPNNPN hexacopter gives up its heading without rotor %i, and stays in place', (rotor) => {
    const run = failure(ringVehicle('PPNNPN'), { rotor });
    const { outcome, metrics } = run;
    expect(outcome).toBe('spinning');
    expect(describeRun(run)).toMatch(/one way only.*cannot stop/);
    expect(metrics.positionErrorM).toBeLessThan(0.1);
  });

  it.each([
    [1, 'right'],
    [2, 'left'],
  ])('the PNPNPN hexacopter stays upright without rotor %i, and can yaw to the %s only', (rotor, side) => {
    const run = failure(ringVehicle('PNPNPN'), { rotor });
    expect(run.outcome).not.toBe('lost');
    expect(degrees(run.metrics.peakTiltRad)).toBeLessThan(15);
    expect(describeRun(run)).toContain(`It can yaw one way only, to the ${side}.`);
    expect(Math.sign(run.trace.channels.yawRate.at(-1))).toBe(side === 'right' ? 1 : -1);
  });

  it('a symmetric quadcopter is lost, and its trace ends at that moment', () => {
    for (const vehicle of [ringVehicle('PNPN'), electricVehicle('quad-x', 'racer'), electricVehicle('quad-plus')]) {
      const run = failure(vehicle, {});
      expect(run.outcome).toBe('lost');
      expect(codesOf(run)).toContain('uncontrollable');
      expect(run.durationS).toBeLessThan(12);
      expect(run.trace.time.at(-1)).toBe(run.durationS);
    }
  });

  it('every example ends as its static verdict says', () => {
    const outcomes = { full: 'held', 'no-yaw': 'spinning', lost: 'lost' };
    for (const vehicle of exampleVehicles()) {
      for (const { rotors, verdict } of failureCases(vehicle).slice(0, 2)) {
        expect(failure(vehicle, { rotor: rotors[0] }).outcome, vehicle.design.name).toBe(outcomes[verdict]);
      }
    }
  });
});

describe.each([0.05, 1.535, 50])('those ideal vehicles, scaled to %f kg,', (massKg) => {
  const scaled = (spins) => {
    const [weight, size] = [massKg / 1.535, Math.cbrt(massKg / 1.535)];
    return ringVehicle(spins, {
      massKg,
      armM: 0.275 * size,
      torqueRatioM: 0.1 * size,
      maxThrustN: (6.125 * weight * 6) / spins.length,
      inertiaKgM2: [0.0411, 0.0478, 0.0599].map((inertia) => inertia * weight * size ** 2),
    });
  };

  it.each([
    ['PPNNPN', 'held held held held spinning spinning'],
    ['PNPNPN', 'spinning spinning spinning spinning spinning spinning'],
    ['PNPN', 'lost lost lost lost'],
  ])('as %s end their failures %s', (spins, outcomes) => {
    const vehicle = scaled(spins);
    expect(vehicle.rotors.map((_, k) => failure(vehicle, { rotor: k + 1 }).outcome).join(' ')).toBe(outcomes);
  });

  it('hold hover and the steps', () => {
    for (const spins of ['PNPN', 'PNPNPN']) expectHoverAndSteps(scaled(spins), WLS);
  });
});

describe('a flight that parts from the static verdict says so', () => {
  it('when the failure is found too late', () => {
    const run = failure(ringVehicle('PPNNPN', { inertiaKgM2: [0.002, 0.002, 0.004] }), { rotor: 2, detectionDelay: 2 });
    expect([run.outcome, codesOf(run)]).toEqual(['lost', expect.arrayContaining(['lost-in-recovery'])]);
  });

  it('when a quadcopter stays up by spinning faster than a gyro can follow', () => {
    const top = { massKg: 0.05, armM: 0.088, maxThrustN: 0.3, inertiaKgM2: [1.37e-4, 1.59e-4, 1.99e-4] };
    const run = failure(ringVehicle('PNPN', top), {});
    expect(run.outcome).toBe('spinning');
    expect(codesOf(run)).toEqual(expect.arrayContaining(['uncontrollable', 'upright-by-chance', 'beyond-gyro-range']));
  });
});

describe('detection', () => {
  it('costs more the later it comes', () => {
    const vehicle = ringVehicle('PNPNPNPN');
    const errors = [{ detectionDelay: 0 }, { detectionDelay: 0.3 }, { detection: 'never' }].map(
      (options) => failure(vehicle, options).metrics.allocationError,
    );
    expect(errors[0]).toBeLessThan(1e-6);
    expect(errors[1]).toBeGreaterThan(0.01);
    expect(errors[2]).toBeGreaterThan(3 * errors[1]);
  });

  it('is reported when the allocator cannot use it', () => {
    expect(codesOf(failure(ringVehicle('PNPN'), {}, { id: 'ganging' }))).toContain('allocator-not-told');
  });
});

describe('in the saturating wind', () => {
  // The hexacopter of Ducard and Hua.
  const theirs = {
    armM: 0.277,
    maxThrustN: 10.94,
    torqueRatioM: 0.0168,
    massKg: 2.8,
    inertiaKgM2: [0.0847, 0.0909, 0.13],
  };

  it.each([
    ['the paper’s', theirs],
    ['the paper’s, laden,', { ...theirs, massKg: 3.6 }],
    ['another', {}],
  ])('WCA holds the altitude of %s hexacopter better than the clipped pseudo-inverse', (_, figures) => {
    const [wca, clipped] = ['wca', 'pseudo-inverse'].map(
      (id) => simulate(ringVehicle('PNPNPN', figures), { scenario: 'rotating-wind', allocator: { id } }).metrics,
    );
    expect(clipped.timeSaturatedS).toBeGreaterThan(0.5);
    expect(wca.altitudeErrorM).toBeLessThan(clipped.altitudeErrorM / 2);
    expect(wca.altitudeLostM).toBeLessThan(clipped.altitudeLostM / 2);
  });

  it('it does so too in a milder wind that both fly through, and pays in heading', () => {
    const [wca, clipped] = ['wca', 'pseudo-inverse'].map((id) =>
      simulateOnRule(ringVehicle('PNPNPN', theirs), {
        scenario: 'rotating-wind',
        options: { momentPercent: 30 },
        allocator: { id },
      }),
    );
    expect([wca.durationS, clipped.durationS]).toEqual([20, 20]);
    expect(wca.metrics.altitudeErrorM).toBeLessThan(clipped.metrics.altitudeErrorM / 10);
    expect(wca.metrics.headingErrorRad).toBeGreaterThan(clipped.metrics.headingErrorRad);
  });

  it.each([0.02, 0.1, 0.2])(
    'the default wind does not throw over a hexacopter whose rotors lag by %f s',
    (timeConstantS) => {
      const main = { kind: 'ideal', maxThrustN: 6.125, torqueRatioM: 0.02, timeConstantS };
      expect(simulate(ringVehicle('PNPNPN', { propulsors: { main } }), { scenario: 'rotating-wind' }).outcome).toBe(
        'held',
      );
    },
  );
});

describe('anti-windup', () => {
  it('holds the integral term at what the allocator delivers', () => {
    const vehicle = ringVehicle('PNPNPN');
    const context = { vehicle, models: axisModels(vehicle), gains: defaultGains(vehicle), timing: DEFAULT_TIMING };
    const loop = new PidRateLoop(context);
    const [still, asked] = [new Float64Array(3), new Float64Array(3)];
    for (let sample = 0; sample < 5000; sample++) {
      loop.update(still, Float64Array.of(2, 0, 0), asked);
      loop.relieve(Float64Array.of(asked[0] - 3, 0, 0));
    }
    loop.update(still, still, asked);
    expect(asked[0]).toBeCloseTo(3, 5);
  });

  it('brings a weak vehicle to the top of a long climb without overshoot', () => {
    const vehicle = ringVehicle('PNPNPN', { maxThrustN: 3 });
    const { metrics } = fly(vehicle, altitudeStep.plan(vehicle, { height: 9, duration: 12 }));
    expect(metrics.timeSaturatedS).toBeGreaterThan(1);
    expect(metrics.overshoot).toBeLessThan(0.02);
  });
});

describe('the outcome', () => {
  it('is lost when too heavy to hover: still falling in a short run, 10 m down in a long one', () => {
    const vehicle = resolveVehicle(ringDesign('PNPN', { maxThrustN: 3.6 }));
    const [short, long] = [3, 30].map((duration) => simulate(vehicle, { scenario: 'hover', options: { duration } }));
    expect([short.outcome, long.outcome]).toEqual(['lost', 'lost']);
    expect(describeRun(short)).toContain('still falling');
    expect(describeRun(long)).toContain('fallen 10 m');
    expect(long.trace.channels.altitude.at(-1)).toBeCloseTo(-10, 1);
  });

  it('is lost a thousandth short of lifting its weight, and held a thousandth above', () => {
    const hover = (share) =>
      simulate(ringVehicle('PNPN', { maxThrustN: (share * 1.535 * 9.8) / 4 }), { scenario: 'hover' });
    expect([hover(0.999).outcome, hover(1.001).outcome]).toEqual(['lost', 'held']);
  });

  it('is not lost when gusts merely push it about', () => {
    for (let seed = 1; seed <= 10; seed++) {
      const request = { scenario: 'hover', options: { duration: 4 }, conditions: { windSpeed: 6, gusts: 3, seed } };
      expect(simulate(ringVehicle('PNPNPN'), request).outcome).toBe('held');
    }
  });

  it('is lost on gains that diverge, with nothing but finite numbers', () => {
    const vehicle = electricVehicle('quad-x');
    const gains = defaultGains(vehicle);
    for (const rateP of [-20, 1e308]) {
      const run = simulate(vehicle, { scenario: 'attitude-step', gains: { ...gains, roll: { ...gains.roll, rateP } } });
      if (rateP < 0) expect(run.outcome).toBe('lost');
      JSON.stringify(
        run,
        (key, value) => (typeof value === 'number' && expect(Number.isFinite(value), key).toBe(true), value),
      );
    }
  });

  it('is spinning when it ends off its heading', () => {
    const run = simulate(ringVehicle('PNPNPN', { torqueRatioM: 0.005 }), {
      scenario: 'attitude-step',
      options: { axis: 'yaw', angleDeg: 80, duration: 2 },
    });
    expect(run.outcome).toBe('spinning');
    expect(run.metrics.settlingTimeS).toBeNull();
    expect(codesOf(run)).toContain('not-settled');
  });
});

describe('a run', () => {
  const rough = (seed) =>
    simulate(electricVehicle('hexa-x'), {
      scenario: 'hover',
      options: { duration: 3 },
      conditions: { gusts: 2, noise: 1, seed },
    });

  it('is the same for the same seed, and another for another', () => {
    expect(rough(5)).toEqual(rough(5));
    expect(rough(6).metrics.positionErrorM).not.toBe(rough(5).metrics.positionErrorM);
  });

  it('has the settling time, overshoot and errors that its own trace shows', () => {
    const vehicle = ringVehicle('PNPNPN');
    const gains = defaultGains(vehicle);
    const lively = { ...gains, vertical: { positionP: 5, velocityP: 4, velocityI: 1 } };
    const request = { scenario: 'altitude-step', options: { height: 0.1 }, gains: lively };
    const { metrics, trace } = simulate(vehicle, request, { traceSamples: 1e6 });
    const { altitude } = trace.channels;
    const squares = altitude.map((value, k) => (value - trace.references.altitude[k]) ** 2);
    expect(metrics.overshoot).toBeGreaterThan(0.1);
    expect(metrics.overshoot).toBeCloseTo(Math.max(...altitude) / 0.1 - 1, 9);
    expect(metrics.settlingTimeS).toBeCloseTo(
      trace.time[altitude.findLastIndex((value) => Math.abs(value - 0.1) > 0.005)] - 1,
      9,
    );
    expect(metrics.altitudeErrorM).toBeCloseTo(Math.sqrt(squares.reduce((a, b) => a + b) / squares.length), 9);
  });

  it('flies each design at its own tuning when asked, and gives the bandwidth', () => {
    const at = (aggressiveness) => {
      const vehicle = ringVehicle('PNPNPN', { tuning: { aggressiveness } });
      return simulate(vehicle, { scenario: 'attitude-step', options: { angleDeg: 2 }, conditions: { tuning: 'own' } });
    };
    const [gentle, keen] = [at(0), at(1)];
    expect(keen.bandwidthHz.roll).toBeGreaterThan(1.3 * gentle.bandwidthHz.roll);
    expect(keen.metrics.attitudeErrorRad).toBeLessThan(gentle.metrics.attitudeErrorRad);
  });
});
