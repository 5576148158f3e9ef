import { fly } from '../../../src/core/simulation/fly.ts';
import { tuningSummary } from '../../../src/core/control/tuning/report.ts';
import { tune } from '../../../src/core/control/tuning/tune.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';

export { examples } from '../../support/odd-designs.ts';

const tunings = new Map();

/** Tuning is the dear part of these tests, so each design is tuned once for each setting. Do not edit the result. */
export function tuned(design, aggressiveness = design.tuning?.aggressiveness ?? 0.5) {
  const asked = { ...design, tuning: { ...design.tuning, aggressiveness } };
  const key = JSON.stringify(asked);
  if (!tunings.has(key)) {
    const vehicle = resolveVehicle(asked);
    const tuning = tune(vehicle);
    tunings.set(key, { vehicle, tuning, summary: tuningSummary(tuning) });
  }
  return tunings.get(key);
}

const STEPS = {
  roll: { channel: 'roll', size: 0.005, command: (size) => ({ holdsPosition: false, roll: size }) },
  pitch: { channel: 'pitch', size: 0.005, command: (size) => ({ holdsPosition: false, pitch: size }) },
  yaw: { channel: 'heading', size: 0.005, command: (size) => ({ heading: size }) },
  vertical: { channel: 'altitude', size: 0.02, command: (size) => ({ position_W: [0, 0, -size] }) },
  horizontal: { channel: 'east', size: 0.02, command: (size) => ({ position_W: [0, size, 0] }) },
};

/** A small step in the nonlinear simulator, at every sample from the step on, as a share of its size. */
export function simulatedStep(vehicle, axis, duration, setup) {
  const { channel, size, command } = STEPS[axis];
  const flown = (step) => {
    const steer = (time, reference) => time > 0 && Object.assign(reference, command(step));
    const { trace } = fly(vehicle, { kind: 'flight', duration, steer }, { axes: 'four', traceSamples: 1e6, ...setup });
    return trace.channels[channel];
  };
  const [start, ...rest] = flown(size);
  // Unlike rotors, such as those of a coaxial pair, start a little out of trim in yaw. That drift is no part of the step.
  const drift = axis === 'yaw' ? flown(0).slice(1) : [];
  return rest.map((value, sample) => (value - (drift[sample] ?? start)) / size);
}

export const greatestGap = (a, b) => a.reduce((most, value, index) => Math.max(most, Math.abs(value - b[index])), 0);
