import type { Wording } from '../wording.ts';
import type { SimulationFigures } from '../../core/simulation/index.ts';
import { whyNotText } from '../allocation/warnings.ts';
import { FLIGHT_LIMIT_WORDS } from '../performance/at-speeds.ts';

export const SIMULATION_WARNINGS: Wording<SimulationFigures> = {
  uncontrollable: () => 'Its working rotors cannot control a level hover, even with the heading given up.',
  'no-yaw': () => 'At hover its working rotors cannot make a yaw torque of their choosing.',
  'yaw-one-way': ({ side, canStop }) => `It can yaw one way only, to the ${side}${canStop ? '' : ', and cannot stop'}.`,
  'lost-in-recovery': () =>
    'Its working rotors could keep it upright, but it did not recover in flight. Try quicker detection or another allocator.',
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
