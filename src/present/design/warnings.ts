import { listOf } from '../../core/common/index.ts';
import type { LayoutFigures } from '../../core/design/index.ts';
import type { Wording } from '../wording.ts';

export const DESIGN_WARNINGS: Wording<LayoutFigures> = {
  'too-heavy': ({ thrustToWeight }, show) =>
    `Too heavy to hover: full thrust lifts ${show(thrustToWeight, 'percent')} of the weight. Lighten it or add thrust.`,
  'rotors-in-line': () => 'The rotors lie in one line, so nothing controls the turn about it. Move one off the line.',
  unbalanced: () =>
    'No set of thrusts holds it level with a margin: the rotors around the centre of mass cannot carry the weight. Move the centre of mass towards the middle of the rotors.',
  'same-spin': () => 'Every rotor turns the same way, so the vehicle loses yaw. Reverse half of them.',
  'no-yaw-control': ({ rotorCount }) =>
    `It loses yaw: it can hover, but cannot hold its heading. ${rotorCount < 4 ? 'Add a rotor, or put one on a servo.' : 'Change the spins so that neighbours alternate, or cant the rotors.'}`,
  'rotors-coincide': ({ pairs }) => {
    const named = pairs.slice(0, 4).map((pair) => listOf(pair));
    return `Rotors ${named.join('; ')} are in the same place. Move one, or stack them at different heights as a coaxial pair.`;
  },
  'coaxial-loss': ({ thrustFactor, pair }, show) =>
    pair
      ? `In a coaxial pair ${show(pair.spacingM, 'offset')} apart, the upper rotor gives about ${show(pair.upper.thrust, 'percent', 2)} of a lone rotor's thrust, and the lower ${show(pair.lower.thrust, 'percent', 2)}. The lower keeps that loss here even when the upper stops, which errs on the safe side.`
      : `Each rotor of a coaxial pair is taken to give ${show(thrustFactor, 'percent', 2)} of the thrust that it gives alone.`,
  'frame-mass-estimated': ({ parts }) =>
    `The mass of the ${listOf(parts)} is an estimate. Enter your frame's own when you know it.`,
  'mass-below-parts': ({ massKg, partsKg }, show) =>
    `The all-up mass of ${show(massKg, 'mass')} is less than its parts add up to, ${show(partsKg, 'mass')}. Weigh it with its battery and payload, or correct the parts under Mass and parts.`,
  'propeller-too-large': ({ diameterM, mostM }, show) =>
    `The frame takes propellers of up to ${show(mostM, 'propellerSize')}, and these are ${show(diameterM, 'propellerSize')}.`,
  'frame-overloaded': ({ massKg, mostKg }, show) =>
    `At ${show(massKg, 'mass')} it is heavier than the ${show(mostKg, 'mass')} that the frame's maker allows.`,
  'frame-differs': ({ arms, wheelbaseM }, show) =>
    `The bought frame has ${arms[0]} arms and a wheelbase of ${show(wheelbaseM[0], 'offset')}; this layout has ${arms[1]} and ${show(wheelbaseM[1], 'offset')}. Pick the frame again, or remove it.`,
  'frame-outgrown': ({ massKg }, show) =>
    `The frame was sized for a lighter load; one for this load adds ${show(massKg, 'mass')}. Size it again, under Mass and balance.`,
};
