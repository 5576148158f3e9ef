import type { Verdict } from '../authority/failures.ts';
import { sum } from '../math/scalar.ts';
import { length, subtract } from '../math/vec3.ts';
import { tiltWarnings } from '../authority/tilt/warnings.ts';
import { formatNumber } from '../math/units.ts';
import { hasServos } from '../vehicle/actuators.ts';
import { coaxialThrustFactor } from '../structure/coaxial.ts';
import { authorityOf } from '../vehicle/effectiveness.ts';
import { weightOf, type Vehicle } from '../vehicle/vehicle.ts';
import type { Warning } from '../common/warning.ts';
import { support } from '../math/zonotope.ts';
import { listOf } from '../common/words.ts';

/** The greatest upward force over the weight. */
export const thrustToWeight = (vehicle: Vehicle): number =>
  support(authorityOf(vehicle), [1, 0, 0, 0]) / weightOf(vehicle);

/** Why the sound vehicle cannot be flown, if it cannot, and what its layout and mass take for granted. */
export function layoutWarnings(vehicle: Vehicle, verdict: Verdict): Warning[] {
  return [
    verdict === 'full' ? null : whyUncontrollable(vehicle, verdict),
    sharedPlace(vehicle),
    ...tiltWarnings(vehicle),
    coaxialNote(vehicle),
    frameNote(vehicle),
  ].filter((warning) => warning !== null);
}

function whyUncontrollable(vehicle: Vehicle, verdict: Verdict): Warning {
  const danger = (code: string, message: string): Warning => ({ code, severity: 'danger', message });
  const lift = thrustToWeight(vehicle);
  if (lift <= 1 + 1e-6) {
    const share = formatNumber(100 * lift);
    return danger(
      'too-heavy',
      `Too heavy to hover: full thrust lifts ${share} % of the weight. Lighten it or add thrust.`,
    );
  }
  if (areInLine(vehicle) && verdict === 'lost') {
    return danger(
      'rotors-in-line',
      'The rotors lie in one line, so nothing controls the turn about it. Move one off the line.',
    );
  }
  if (verdict === 'lost') {
    return danger(
      'unbalanced',
      'No set of thrusts holds it level with a margin: the rotors around the centre of mass cannot carry the weight. Move the centre of mass towards the middle of the rotors.',
    );
  }
  const { rotors } = vehicle;
  if (rotors.every((rotor) => rotor.spin === rotors[0].spin) && !hasServos(vehicle)) {
    return danger('same-spin', 'Every rotor turns the same way, so the vehicle spins. Reverse half of them.');
  }
  const remedy =
    rotors.length < 4
      ? 'Add a rotor, or put one on a servo.'
      : 'Change the spins so that neighbours alternate, or cant the rotors.';
  return danger('no-yaw-control', `It can stay upright, but cannot hold its heading while it does. ${remedy}`);
}

/** Seen from above. */
function areInLine({ rotors }: Vehicle): boolean {
  const offsets = rotors.map((rotor) => subtract(rotor.position_B, rotors[0].position_B));
  const moment = (i: number, j: number): number => sum(offsets.map((offset) => offset[i] * offset[j]));
  return moment(0, 0) * moment(1, 1) - moment(0, 1) ** 2 <= 1e-10 * (moment(0, 0) + moment(1, 1)) ** 2;
}

const SAME_PLACE = 1e-4;

function sharedPlace({ rotors }: Vehicle): Warning | null {
  const pairs = rotors.flatMap((rotor, first) =>
    rotors.flatMap((other, second) =>
      second > first && length(subtract(rotor.position_B, other.position_B)) < SAME_PLACE
        ? `${first + 1} and ${second + 1}`
        : [],
    ),
  );
  if (pairs.length === 0) return null;
  const message = `Rotors ${pairs.slice(0, 4).join('; ')} are in the same place. Move one, or stack them at different heights as a coaxial pair.`;
  return { code: 'rotors-coincide', severity: 'caution', message };
}

function coaxialNote({ design, rotors, powertrain }: Vehicle): Warning | null {
  const paired = rotors.findIndex((rotor) => rotor.coaxialWith !== null);
  const factor = paired < 0 ? 1 : coaxialThrustFactor(design, powertrain.drives[paired].propulsor);
  if (factor === 1) return null;
  const message = `Each rotor of a coaxial pair is taken to give ${formatNumber(100 * factor, 2)} % of the thrust that it gives alone.`;
  return { code: 'coaxial-loss', severity: 'note', message };
}

function frameNote({ design: { frame, massKg } }: Vehicle): Warning | null {
  if (!frame || massKg !== undefined) return null;
  const guessed = [frame.bodyMassKg === undefined && 'body', frame.armMassKgPerM === undefined && 'arms'].filter(
    (part) => part !== false,
  );
  if (guessed.length === 0) return null;
  const message = `The mass of the ${listOf(guessed)} is a rule-of-thumb estimate. Enter your frame's own when you know it.`;
  return { code: 'frame-mass-estimated', severity: 'note', message };
}
