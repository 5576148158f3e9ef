import type { CalibratedFigures } from '../../core/vehicle/index.ts';
import { listOf } from '../../core/common/index.ts';
import type { PerformanceFigures } from '../../core/flight/index.ts';
import { formatNumber } from '../../core/math/index.ts';
import { TESTED } from '../../core/parts/index.ts';
import { THRUST_TO_WEIGHT, type OnRotors, type Regime } from '../../core/propulsion/index.ts';
import type { Wording } from '../wording.ts';

/** "rotor 3", "rotors 1 to 4", "rotors 1, 3 and 5", of numbers in rising order. */
export function namedRotors(numbers: readonly number[], noun = 'rotor'): string {
  const [first, last] = [numbers[0], numbers[numbers.length - 1]];
  if (numbers.length === 1) return `${noun} ${first}`;
  return `${noun}s ${numbers.length > 2 && last - first === numbers.length - 1 ? `${first} to ${last}` : listOf(numbers)}`;
}

const on = (rotors: OnRotors['rotors']): string => (rotors ? ` on ${namedRotors(rotors)}` : '');
const WHEN: Record<Regime, string> = { hover: 'In hover', 'full-throttle': 'At full throttle on a full pack' };
const EASE_MOTOR: Record<Regime, string> = {
  hover: 'Lighten the vehicle, or choose a larger motor.',
  'full-throttle': 'Choose a smaller or shallower propeller, a lower Kv or fewer cells, or limit the throttle.',
};
const RPM_LIMITS = { maker: "its maker's limit", series: "its series' limit", estimate: 'an estimated limit' };
const MORE_THRUST = 'larger propellers, a higher Kv or more cells';
const CHECK_COEFFICIENTS = 'Check that thrust is CT ρ n² D⁴ and power CP ρ n³ D⁵, with n in rev/s.';
const roundRpm = (rpm: number): string => formatNumber(10 * Math.round(rpm / 10));

export const PERFORMANCE_WARNINGS: Wording<Omit<PerformanceFigures, keyof CalibratedFigures>> = {
  'cannot-hover': ({ thrustToWeight, massKg, electric }, show) =>
    `It cannot hover${electric ? ' on a half-full pack' : ''}: ` +
    (thrustToWeight <= 1
      ? `full thrust lifts only ${Math.floor(100 * thrustToWeight)} % of the weight. Bring it down to ${show((massKg * thrustToWeight) / THRUST_TO_WEIGHT.caution, 'mass', 3, 'most')} to fly with a margin, or add thrust.`
      : 'no thrusts within the limits hold it level and on its heading. Check the spins and the centre of mass.'),
  'low-thrust-to-weight': ({ thrustToWeight, massKg, electric }, show) =>
    `Thrust is only ${thrustToWeight.toFixed(2)} times the weight, which leaves little to manoeuvre with or to meet a gust. To reach ${THRUST_TO_WEIGHT.caution}, take off ${show(massKg * (1 - thrustToWeight / THRUST_TO_WEIGHT.caution), 'mass', 3, 'least')}, or choose ${electric ? MORE_THRUST : 'stronger rotors'}.`,
  'propeller-overlap'({ rotors, depthM, strikes, others }, show) {
    const more = ['', ', as does one more pair'][others] ?? `, as do ${others} more pairs`;
    const effect = strikes
      ? 'They will strike each other'
      : 'They are not in one plane, but check that they clear; the thrust lost in the shared air is not modelled';
    return `Propellers ${listOf(rotors)} overlap by ${show(depthM, 'length')}${more}. ${effect}. Lengthen the arms, or choose smaller propellers.`;
  },
  'cold-pack': ({ temperatureC, assumed, capacityShare }, show) =>
    `The pack ${assumed ? 'is taken to be as cold as the air,' : 'takes off at'} ${show(temperatureC, 'temperatureC', 2)}, where it sags more and gives about ${show(capacityShare, 'percent', 2)} of its charge. Keep it warm until take-off, and give that as the pack's temperature.`,
  'ideal-propulsors': () =>
    'Ideal propulsors draw no power, so there is no current, flight time, range or voltage limit. Choose a motor, a propeller and a battery to get them.',
  'no-ceiling': () =>
    'It has no ceiling, since not even at sea level does it hover with a margin down to the reserve. Lighten it.',

  'motor-current': ({ regime, rotors, currentA, ratingA, estimated }, show) =>
    `${WHEN[regime]}, the motor${on(rotors)} carries ${show(currentA, 'current')} against ${estimated ? 'an estimated' : 'a'} limit of ${show(ratingA, 'current')}. ${EASE_MOTOR[regime]}`,
  'motor-power': ({ regime, rotors, powerW, ratingW }, show) =>
    `${WHEN[regime]}, the motor${on(rotors)} takes ${show(powerW, 'power')} against a limit of ${show(ratingW, 'power')}. ${EASE_MOTOR[regime]}`,
  'motor-temperature': ({ regime, rotors, temperatureC }, show) =>
    `${WHEN[regime]}, the windings${on(rotors)} would settle at about ${show(temperatureC, 'temperatureC', 2)}. ${EASE_MOTOR[regime]}`,
  'esc-current': ({ regime, rotors, currentA, ratingA }, show) =>
    `${WHEN[regime]}, the ESC${on(rotors)} carries ${show(currentA, 'current')} of motor current against a rating of ${show(ratingA, 'current')}. Choose an ESC of at least ${5 * Math.ceil(currentA / (regime === 'hover' ? 4 : 5))} A.`,
  'tip-speed': ({ regime, rotors, mach }) =>
    `${WHEN[regime]}, the blade tips${on(rotors)} reach Mach ${mach.toFixed(2)}, where drag and noise rise steeply and blades can fail. Choose a lower Kv or fewer cells.`,
  'propeller-overspeed'({ regime, stopped, rotors, rpm, maxRpm, basis, thrust, maxThrottle }, show) {
    const when = regime === 'rotor-out' ? `With rotor ${stopped} out` : WHEN[regime];
    const passed = thrust
      ? `pulls ${show(thrust.thrustN, 'force')} against its maker's limit of ${show(thrust.maxThrustN, 'force')}`
      : `turns at ${roundRpm(rpm)} rpm against ${RPM_LIMITS[basis]} of ${roundRpm(maxRpm)} rpm`;
    const cap = maxThrottle === null ? 'a larger one' : `cap the throttle at ${show(maxThrottle, 'percent', 2)}`;
    const check = basis === 'maker' || thrust ? '' : " Enter the maker's limit if you know it.";
    return `${when}, the propeller${on(rotors)} ${passed}, and may throw a blade. Choose a stronger propeller, or ${cap}.${check}`;
  },
  'battery-current': ({ regime, currentA, ratingA, capacityAh }, show) =>
    `${WHEN[regime]}, the battery gives ${show(currentA, 'current')} (${formatNumber(currentA / capacityAh, 2)} C) against a rating of ${formatNumber(ratingA / capacityAh, 2)} C. Choose a larger pack or a higher C rating${regime === 'hover' ? '' : ', or limit the throttle'}.`,
  'cell-count'({ rotors, problem, cells, fullV, ratedCells, ratedV }, show) {
    const rated = ratedCells === null ? `${ratedV} V` : `${ratedCells}S`;
    const text = {
      'motor-over': `motor${on(rotors)} takes at most ${rated}. Use fewer cells, or a motor of lower Kv`,
      'motor-under': `motor${on(rotors)} is meant for at least ${rated}. Use more cells, or a motor of higher Kv`,
      'esc-over': `ESC${on(rotors)} takes at most ${rated}. Use fewer cells, or an ESC for a higher voltage`,
      'esc-under': `ESC${on(rotors)} needs at least ${rated}. Use more cells, or another ESC`,
    }[problem];
    return `The battery is ${cells}S (${show(fullV, 'voltage')} when full), but the ${text}.`;
  },
  'tired-pack'({ cause, endCharge, reserveFraction }, show) {
    const [left, reserve] = [endCharge, reserveFraction].map((share) => show(share, 'percent', 2));
    const when = endCharge < 1 ? `with ${left} of its charge left, before the reserve of ${reserve}` : 'even when full';
    return cause === 'throttle'
      ? `The pack can no longer hold a hover ${when}: the throttle runs out. Lighten the vehicle, or choose ${MORE_THRUST}.`
      : `The pack sags to its cut-off voltage in hover ${when}. Choose a larger pack, or one of lower resistance.`;
  },
  'battery-sag': ({ cellV, cutOffV }, show) =>
    `At full throttle a half-full pack sags to ${show(cellV, 'voltage')} a cell, below the ${show(cutOffV, 'voltage')} that it can bear, so not all of the thrust can be used. Choose a larger pack or one of lower resistance, or limit the throttle.`,

  stall: ({ rotors, pitchRatio, diameterM, deep }, show) =>
    `The propeller's pitch${on(rotors)} is ${pitchRatio.toFixed(2)} of its diameter, so its blades ${deep ? 'are' : 'are partly'} stalled in hover and waste power. Unless speed matters most, choose a pitch under ${show(0.6 * diameterM, 'propellerSize', 2)}.`,
  'bench-run-unused': ({ rotors }) =>
    `The thrust-stand run${on(rotors)} is not used: it has neither rpm nor power, or it is too far from what these parts could give. Check its units and that it is of this motor and propeller, or remove it.`,
  'optimistic-run': ({ rotors, saving }) =>
    `The thrust-stand run${on(rotors)} gives ${Math.round(100 * saving)} % less hover power than the parts' own figures do. Makers' tables can flatter: unless you measured it yourself, allow for a flight that much shorter.`,
  'doubtful-figure'(found, show) {
    const where = on(found.rotors);
    switch (found.figure) {
      case 'resistance':
        return `The motor${where} states ${show(found.resistanceOhm, 'resistance', 2)}, but one of this Kv and of ${show(found.massKg, 'mass')} has about ${show(found.usualOhm, 'resistance', 2)}. Check the units of its resistance and its mass.`;
      case 'pitch':
        return `The pitch of the propeller${where} is ${formatNumber(found.pitchRatio, 2)} times its diameter. Check the units of both.`;
      case 'merit':
        return `CT and CP of the propeller${where} give a figure of merit of ${formatNumber(found.figureOfMerit, 2)}, which no real one reaches, so its power comes out too low. ${CHECK_COEFFICIENTS}`;
      case 'ct':
        return `The propeller${where} has a CT of ${formatNumber(found.ct, 2)}, but one of this size has about ${formatNumber(found.usualCt, 2)}. ${CHECK_COEFFICIENTS}`;
      case 'energy':
        return `The battery holds ${formatNumber(found.energyWhPerKg, 2)} Wh/kg, and good packs hold 150 to 270, so flight times come out too long. Check its capacity, cells and mass.`;
    }
  },
  'outside-data'(found, show) {
    const where = on(found.rotors);
    switch (found.cause) {
      case 'du-quan':
        return `The propeller${where} follows Du and Quan's formula, which overstates thrust and power on most thrust stands. Use it to compare models, not to buy parts.`;
      case 'motor-mass':
        return `The motor${where} weighs ${show(found.massKg, 'mass')}, and the losses were fitted to motors from ${TESTED.motorMass.map((mass) => show(mass, 'mass', 2)).join(' to ')}. Import a thrust-stand run to be sure of its power.`;
      case 'speed':
        return `The propeller${where} turns at ${roundRpm(found.rpm)} rpm, but its data run from ${roundRpm(found.fromRpm)} to ${roundRpm(found.toRpm)} rpm; the nearest values are used. Check the maker's rpm limit, and import a run that covers this speed.`;
      default:
        return `The propeller${where} is estimated from its size, and its ${found.cause === 'blades' ? 'blade count' : found.cause} is beyond those that the estimate was fitted to. Give its CT and CP, or import a thrust-stand run.`;
    }
  },
};
