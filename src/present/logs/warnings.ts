import type { BalanceFigures, CurrentFigures, FlightFigures } from '../../core/logs/index.ts';
import { capitalised } from '../failures/wording.ts';
import { motorList, wholePercent } from '../firmware/motors.ts';
import type { Show, Wording } from '../wording.ts';
import { clockText, READING_WARNINGS } from './reading-warnings.ts';

const STOP_EVIDENCE = {
  rpm: 'Its ESC reports that it stood while it was being driven.',
  command: 'From then on the autopilot asks far more of it than of any other.',
  fall: 'The aircraft fell towards it while its command rose. It failed, shed its propeller or struck something.',
  off: 'The autopilot switched it off while the others ran.',
};

const FLIGHT_WARNINGS: Wording<FlightFigures> = {
  'simulated-log': () =>
    "This is a simulator's log. It says nothing of a real aircraft, so no design is calibrated on it.",
  'never-airborne': () => 'The aircraft does not leave the ground in this log.',
  'no-steady-hover': () =>
    'The flight has no steady hover. Ten seconds of one, in still air and clear of the ground, tell the most.',
  'no-motor-outputs': () =>
    "The motors' outputs were not logged, so their balance and a failure of one cannot be seen.",
  'motor-stopped': ({ motor, timeS, evidence }) =>
    `Motor ${motor} stopped giving thrust at ${clockText(timeS)}. ${STOP_EVIDENCE[evidence]} Check it, its ESC and its propeller before the next flight.`,
  'motors-saturated': ({ timeS, share }, show) =>
    `A motor was at full command for ${show(timeS, 'time', 2)}, ${wholePercent(share)} of the flight. The autopilot then has to give up height or yaw.`,
  'turned-over': ({ timeS }) => `The aircraft tilted past 90° at ${clockText(timeS)}. No one motor shows as the cause.`,
  'other-aircraft': ({ motors, rotors }) =>
    `The log is of an aircraft with ${motors} motors, and this design has ${rotors}.`,
};

/** Such as "12 mm behind and 5 mm to the right of". A part under a fifth of the whole is left out. */
export function offsetText({ forward, right, armM }: BalanceFigures['off-centre'], show: Show): string {
  const part = (share: number, positive: string, negative: string): string[] => {
    const size =
      armM === null ? `${show(Math.abs(share), 'percent', 2)} of an arm` : show(Math.abs(share) * armM, 'offset', 2);
    return Math.abs(share) < Math.hypot(forward, right) / 5 ? [] : [`${size} ${share > 0 ? positive : negative}`];
  };
  return [...part(forward, 'ahead of', 'behind'), ...part(right, 'to the right of', 'to the left of')].join(' and ');
}

const BALANCE_WARNINGS: Wording<BalanceFigures> = {
  'off-centre': (figures, show) =>
    `The centre of mass is ${offsetText(figures, show)} where it should be. Move the battery the other way. A steady wind looks the same, so confirm it on another heading.`,
  'yaw-imbalance': ({ harder, excess, twistRad, cost }, show) =>
    `${capitalised(motorList(harder))} give ${wholePercent(excess)} more thrust than the others to hold the heading, which takes ${wholePercent(cost)} of the yaw authority that way. One arm twisted by about ${show(twistRad, 'angle', 1)} would do that: check that all motors stand upright.`,
  'weak-motor': ({ motor, shortfall, basis }) =>
    basis === 'rpm'
      ? `Motor ${motor} turns too slowly for its command, and gives about ${wholePercent(shortfall)} less thrust for it than the others. Check its bearings, its leads and its ESC's range.`
      : `One cause would explain the whole imbalance: motor ${motor} or its propeller giving about ${wholePercent(shortfall)} too little thrust. Swap it with another to tell.`,
};

function doubtText(
  { cause, currentA, powerW, massKg, usedAh, capacityAh }: CurrentFigures['current-implausible'],
  show: Show,
): string {
  const current = show(currentA, 'current', 2);
  if (cause === 'noise') return `reads noise: ${current} in flight, whatever the motors do`;
  if (cause === 'capacity')
    return `adds up to ${show(usedAh, 'chargeAh')}, from a pack set as ${show(capacityAh, 'chargeAh')}`;
  if (massKg === undefined) return `reads ${current} in flight, which no multirotor flies on`;
  return `gives ${show(powerW, 'power')} in hover, too ${cause === 'low' ? 'little' : 'much'} for this aircraft at ${show(massKg, 'mass')}`;
}

const CURRENT_WARNINGS: Wording<CurrentFigures> = {
  'no-current': () => 'No current was logged, so power, charge and the resistance of the pack are unknown.',
  'current-implausible': (figures, show) =>
    `The current sensor ${doubtText(figures, show)}. Current, power and charge cannot be trusted, and no design is calibrated on them. Check the sensor's wiring and scale.`,
  'current-disagrees': ({ batteryA, escsA }, show) =>
    `The battery's sensor reads ${show(batteryA, 'current')} in flight, and the ESCs together ${show(escsA, 'current')}. Hold the charge used against what the charger puts back.`,
  'current-from-escs': () =>
    "The current is the sum of the ESCs' own readings, which are often far off. Hold the charge used against what the charger puts back.",
};

export const LOG_WARNINGS = { ...READING_WARNINGS, ...FLIGHT_WARNINGS, ...BALANCE_WARNINGS, ...CURRENT_WARNINGS };
