import { expect, it } from 'vitest';
import { tuningOf } from '../../../src/core/control/tuning/settings.ts';
import { setupOf } from '../../../src/core/firmware/index.ts';
import { failureFlights } from '../../../src/core/simulation/failure-flights.ts';
import { fly } from '../../../src/core/simulation/fly.ts';
import { usualFailurePlan } from '../../../src/core/simulation/scenarios/rotor-faults.ts';
import { resolveVehicle } from '../../../src/core/vehicle/index.ts';
import { exportVehicle } from '../../../src/formats/autopilots/export.ts';
import { readSetup } from '../../../src/formats/autopilots/read-setup.ts';
import { examples } from '../../support/odd-designs.ts';

const hasGains = ({ autopilot }) => ['px4', 'ardupilot'].includes(autopilot.firmware);
const named = (designs) => designs.map((design) => [design.name, design]);
const readExport = (vehicle) => readSetup(exportVehicle(vehicle, vehicle.design.autopilot.firmware).files);

/** A text without gains is no whole autopilot, so such an example is also flown on PX4's. */
const flyable = examples.map((design) => (hasGains(design) ? design : { ...design, autopilot: { firmware: 'px4' } }));

it.each(named(flyable))('%s flies on its exported text alone as the app shows, whichever rotor stops', (_, design) => {
  const vehicle = resolveVehicle(design);
  const board = { ...readExport(vehicle), delay: tuningOf(design).delayS };
  const airframe = resolveVehicle({ ...design, autopilot: undefined, tuning: undefined });
  const { cases } = failureFlights(vehicle);
  expect(cases).toHaveLength(design.rotors.length + 1);
  for (const { rotors, outcome, altitudeLostM } of cases) {
    const run = fly(airframe, usualFailurePlan(airframe, rotors), { board, traceSamples: 1 });
    expect(run.outcome, `without ${rotors}`).toBe(outcome);
    expect(run.metrics.altitudeLostM, `without ${rotors}`).toBeCloseTo(altitudeLostM, 2);
  }
});

it.each(named(examples.filter((design) => !hasGains(design))))('%s is flown on the mixer of its text', (_, design) => {
  const vehicle = resolveVehicle(design);
  const { mixer, motorOrder, airmode } = setupOf(vehicle).setup;
  expect(readExport(vehicle).setup).toMatchObject({ mixer, motorOrder, airmode });
});
