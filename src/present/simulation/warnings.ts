import type { Show, Wording } from '../wording.ts';
import { FIRMWARE_NAMES } from '../../core/firmware/index.ts';
import type { Shortfall, SimulationFigures } from '../../core/simulation/index.ts';
import { whyNotText } from '../allocation/warnings.ts';
import { FLIGHT_LIMIT_WORDS } from '../performance/at-speeds.ts';

/** A clause. */
export function shortfallInWords({ cause, axis, acceleration }: Shortfall, show: Show): string {
  const left =
    axis === 'vertical'
      ? `${show(acceleration, 'acceleration', 2)} of climb`
      : `${show(acceleration, 'angularAcceleration', 2)} of ${axis}`;
  return {
    coupled: 'PX4 tries to cancel the side force of the canted rotors, which couples the axes',
    'not-told': 'the autopilot goes on counting on the dead rotor',
    'weak-axis': `they leave only ${left}, too little to recover with`,
    saturated: 'they ran into their limits on the way back to hover',
    slow: 'its loops were too slow to bring it back in time',
  }[cause];
}

export const SIMULATION_WARNINGS: Wording<SimulationFigures> = {
  uncontrollable: () => 'Its working rotors cannot control a level hover, even with the heading given up.',
  'no-yaw': () => 'At hover its working rotors cannot make a yaw torque of their choosing.',
  'yaw-one-way': ({ side, canStop }) => `It can yaw one way only, to the ${side}${canStop ? '' : ', and cannot stop'}.`,
  'lost-in-recovery': (why, show) => `Its working rotors could keep it up, but ${shortfallInWords(why, show)}.`,
  'heading-not-held': (why, show) => `Its working rotors could hold its heading, but ${shortfallInWords(why, show)}.`,
  'not-the-board': ({ named, refusal }, show) =>
    `This is not what a board will fly. ${
      named === null
        ? 'Name the design’s firmware on the page Set-up and export, or as autopilot.firmware, to fly what the export writes.'
        : refusal
          ? `${FIRMWARE_NAMES[named]} cannot fly this design: ${whyNotText(refusal, show)}`
          : `Leave the allocator, the controller and the gains as they are to fly ${FIRMWARE_NAMES[named]} as exported.`
    }`,
  'not-own-setup': () =>
    'This is not the design’s own set-up. Choose the same firmware and settings on the page Set-up and export to have them written.',
  'stand-in-loops': ({ firmware }) =>
    `The mixer is ${FIRMWARE_NAMES[firmware]}’s, as exported. The loops are ours, as the export leaves its gains alone.`,
  'firmware-said': ({ firmware, texts }) => `${FIRMWARE_NAMES[firmware]} reported: ${texts.join('; ')}.`,
  'packets-ignored': ({ count }) => `Malformed packets from the firmware were ignored: ${count}.`,
  'stock-gains': ({ firmware }) =>
    `No gains could be worked out for this design, so it flew on ${FIRMWARE_NAMES[firmware]}’s stock ones.`,
  'upright-by-chance': () =>
    'It stays up in this run without having control, as a spinning vehicle can. Do not count on that in flight.',
  'beyond-gyro-range': ({ rangeRadS }, show) =>
    `It spins faster than the ${show(rangeRadS, 'angularRate')} that most gyros can measure, so a real autopilot would lose its attitude.`,
  'allocator-not-told': ({ reason }, show) =>
    `This allocator cannot take the failure into account, and flew on as if undetected: ${whyNotText(reason, show)}`,
  'not-six-axis': () =>
    'It was flown on four axes: six need a fully actuated vehicle, and an allocator that takes side forces.',
  'no-step': ({ hasUpset }) =>
    `This scenario has no step, so there is no overshoot${hasUpset ? '' : ' or settling time'}.`,
  'speed-out-of-reach': ({ limitedBy }) =>
    `This speed is past ${FLIGHT_LIMIT_WORDS[limitedBy]}, so the steady figures may be those of a slower or a sinking flight.`,
  'not-settled': () => 'It had not settled in the time that it was given, so there is no settling time.',
  'no-electrical-model': () =>
    'Current, power, energy and battery left need electric propulsors; this design has ideal ones.',
  'battery-empty': () => 'The battery ran empty and the rotors stopped. Start with more charge, or shorten the run.',
  'side-force-ignored': () =>
    'The forward and sideways demands were left out, as this vehicle is allocated on four axes.',
  'conditions-ignored': () => 'Wind, sensor noise and the choice of controller play no part on a bench.',
  'example-demands': () =>
    'No table of demands was given, so an example was replayed: a circling torque that grows past the limit.',
};
