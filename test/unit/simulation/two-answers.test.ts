import { describe, expect, it } from 'vitest';
import { verdictOf } from '../../../src/core/authority/index.ts';
import { range, seededRandom, radians } from '../../../src/core/math/index.ts';
import { failureFlights } from '../../../src/core/simulation/failure-flights.ts';
import { simulate } from '../../../src/core/simulation/simulate.ts';
import { withSharedTilt } from '../../../src/core/structure/tilt-pattern.ts';
import { healthWithout, resolveVehicle } from '../../../src/core/vehicle/index.ts';
import { gapInWords } from '../../../src/present/failures/flown.ts';
import { describeRun } from '../../../src/present/simulation/wording.ts';
import { randomDesign } from '../../support/designs.ts';
import { examples } from '../../support/odd-designs.ts';

const [, , hexa, y6] = examples;

describe('a case that the airframe can hold', () => {
  it('is held, or a warning gives the cause', () => {
    const random = seededRandom(15);
    const tally = { held: 0, explained: 0 };
    for (const index of range(8)) {
      const vehicle = resolveVehicle(randomDesign(random, 5 + (index % 4), { lean: index % 2 ? 0.25 : 0 }));
      for (const stopped of [[], [0]].filter((set) => verdictOf(vehicle, healthWithout(vehicle, set)) === 'full')) {
        const scenario = stopped.length > 0 ? 'rotor-failure' : 'attitude-step';
        for (const id of ['wls', 'px4', 'ardupilot']) {
          const run = simulate(vehicle, { scenario, allocator: { id } }, { traceSamples: 1 });
          const why = run.warnings.find(({ code }) => ['lost-in-recovery', 'heading-not-held'].includes(code));
          expect(run.outcome === 'held', `design ${index}, ${id}, ${scenario}`).toBe(why === undefined);
          if (why) expect(describeRun(run)).toMatch(/Its working rotors could .*, but \w/);
          // With the best allocator, told in time, only a want of authority excuses the gains.
          if (why && id === 'wls') expect(['weak-axis', 'saturated']).toContain(why.figures.cause);
          tally[why ? 'explained' : 'held']++;
        }
      }
    }
    expect(tally.held).toBeGreaterThan(15);
    expect(tally.explained).toBeGreaterThan(2);
  });

  it.each([{ tuning: 'own' }, { tuning: 'default' }])(
    'is held with rotors canted against their torque, on %o',
    (conditions) => {
      const rotors = withSharedTilt(hexa.rotors, { cant: radians(-7) });
      const vehicle = resolveVehicle({ ...hexa, rotors });
      const request = { scenario: 'attitude-step', options: { axis: 'yaw', duration: 12 }, conditions };
      expect(simulate(vehicle, { ...request, allocator: { id: 'wls' } }).outcome).toBe('held');
      expect(simulate(vehicle, request).outcome).toBe('held');
    },
  );
});

describe('the second answer', () => {
  it('says why it differs, and its remedy closes the gap', () => {
    const design = { ...y6, autopilot: { firmware: 'px4', version: '1.16' } };
    const [flown] = failureFlights(resolveVehicle(design), { sets: [[2]], withRemedies: true }).cases;
    expect(flown).toMatchObject({ verdict: 'full', remedy: { id: 'remove-motor', outcome: 'held' } });
    expect(gapInWords(flown)).toMatch(/counting on the dead rotor.*remove a failed motor.*it is held/);
    const mended = resolveVehicle({ ...design, autopilot: { ...design.autopilot, ...flown.remedy.settings } });
    const run = simulate(mended, { scenario: 'rotor-failure', options: { rotor: 2 } });
    const [after] = failureFlights(mended, { sets: [[2]] }).cases;
    expect([after.outcome, after.altitudeLostM, gapInWords(after)]).toEqual(['held', run.metrics.altitudeLostM, null]);
  });

  it('is of the firmware, whichever research allocator the design has', () => {
    const vehicle = resolveVehicle({ ...y6, autopilot: undefined, allocator: { id: 'wls' } });
    const { board, isNamed, cases } = failureFlights(vehicle, { sets: [[2]] });
    expect([board.firmware, isNamed, cases[0].shortfall.cause]).toEqual(['px4', false, 'not-told']);
  });
});
