import { countOf } from '../../core/common/index.ts';
import {
  CRUISE_SPEED,
  figureKeyOf,
  type CalibrationFigures,
  type FigureKey,
  type FittedFigure,
  type PathComparison,
  type WhyNotFitted,
} from '../../core/logs/index.ts';
import { NO_VALUE, type Quantity, type UnitSystem } from '../../core/math/index.ts';
import {
  FITTED_KEYS,
  type CalibrationBasis,
  type FittedKey,
  type FlightCalibration,
} from '../../core/structure/index.ts';
import type { CalibratedFigures } from '../../core/vehicle/index.ts';
import type { TextColumn } from '../columns.ts';
import { showIn, type Wording } from '../wording.ts';

const NEEDS_MOTORS = "It needs each motor's output or rpm in a hover, with no weak motor.";

/** `needs` says what flight would tell it. */
const FIGURES: Record<FigureKey, { name: string; quantity: Quantity; unit?: string; needs: string }> = {
  hoverPowerW: { name: 'Hover power', quantity: 'power', needs: 'It needs the current in steady flight.' },
  cruisePowerW: {
    name: `Power at ${CRUISE_SPEED} m/s`,
    quantity: 'power',
    needs: 'It needs the current in hover and at several speeds.',
  },
  hoverThrottle: {
    name: 'Hover throttle',
    quantity: 'percent',
    needs: "It needs the motors' outputs and the voltage in steady flight.",
  },
  dragAreaM2: { name: 'Drag area', quantity: 'area', needs: 'It needs fast, steady legs, out and back.' },
  rotorDragPerS: {
    name: 'Rotor drag',
    quantity: 'number',
    unit: ' /s',
    needs: 'It needs the attitude on slow and on fast legs, out and back.',
  },
  packResistanceOhm: {
    name: 'Pack resistance',
    quantity: 'resistance',
    needs: 'It needs a current that varies, as at take-off or in a climb.',
  },
  capacityAh: {
    name: 'Usable capacity',
    quantity: 'chargeAh',
    needs: 'It needs a flight that uses most of the pack, logged from before take-off.',
  },
  centreForwardM: { name: 'Centre of mass, forward', quantity: 'offset', needs: NEEDS_MOTORS },
  centreRightM: { name: 'Centre of mass, right', quantity: 'offset', needs: NEEDS_MOTORS },
};

const REASONS: Record<Exclude<WhyNotFitted, 'not-told'>, string> = {
  ideal: 'The rotors are ideal. Choose real parts to fit it.',
  'other-pack': "The log's voltage is not that of this design's battery.",
  implausible: "The flight is too far from the parts' figures. Check the mass, the parts and the sensors.",
  'as-designed': 'It is where the design has it, as closely as a flight can tell.',
};

export const figureName = (key: FigureKey): string => FIGURES[key].name;

export const whyNotFitted = ({ key, reason }: { key: FigureKey; reason: WhyNotFitted }): string =>
  reason === 'not-told' ? FIGURES[key].needs : REASONS[reason];

const signedPercent = (share: number): string =>
  `${Math.abs(share) < 5e-4 ? '' : share < 0 ? '−' : '+'}${Math.abs(100 * share).toFixed(1)} %`;

export function fittedColumns(units: UnitSystem): TextColumn<FittedFigure>[] {
  const shown = (key: FigureKey, value: number | null, digits: number): string =>
    showIn(units)(value, FIGURES[key].quantity, digits) + (FIGURES[key].unit ?? '');
  return [
    { header: 'Figure', text: ({ key }) => figureName(key) },
    { header: 'From the parts', value: ({ key, before }) => shown(key, before, 3) },
    { header: 'As flown', value: ({ key, after }) => shown(key, after, 3) },
    {
      header: 'Within',
      help: 'Two standard deviations. It takes the current sensor to be right to about 6 %.',
      value: ({ key, spread }) => `± ${shown(key, spread, 2)}`,
    },
    {
      header: 'Change',
      value: ({ key, before, after }) =>
        before && after && FIGURES[key].quantity !== 'offset' ? signedPercent(after / before - 1) : NO_VALUE,
    },
  ];
}

/** How the energy along a logged path compares with the prediction. */
export function describeEnergy(
  {
    flown,
    before,
    energyError,
    hasPath,
  }: Pick<PathComparison, 'energyError' | 'hasPath'> & Record<'flown' | 'before', { energyJ: number | null } | null>,
  units: UnitSystem = 'metric',
): string {
  const show = showIn(units);
  if (!before) return 'There is no predicted power without real parts that can lift this mass.';
  if (energyError.before === null) return 'The log has no current to trust, so the energy cannot be compared.';
  return [
    `It used ${show(flown?.energyJ, 'energy')} in the air. The parts' figures give ${show(before.energyJ, 'energy')} (${signedPercent(energyError.before)})`,
    energyError.after === null ? '.' : `, and with the fit the error is ${signedPercent(energyError.after)}.`,
    hasPath ? '' : ' The log has no speeds, so the prediction is for a hover.',
  ].join('');
}

const listed = (names: string[]): string => new Intl.ListFormat('en-GB').format([...new Set(names)]);

const fittedNames = (keys: FittedKey[]): string =>
  listed(keys.map((key) => figureName(figureKeyOf(key)).split(',')[0].toLowerCase()));

/** Such as "Calibrated on 2 flights: hover power and drag area." */
export function describeCalibration({ flights = [], fitted }: Pick<FlightCalibration, 'flights' | 'fitted'>): string {
  const logs = flights.filter(({ hover }) => !hover);
  const sources = [
    ...(logs.length > 0
      ? [countOf(logs.length, logs.every(({ simulated }) => simulated) ? 'simulated flight' : 'flight')]
      : []),
    ...(logs.length < flights.length ? ['a measured hover'] : []),
  ];
  const keys = FITTED_KEYS.filter((key) => fitted[key]);
  return `Calibrated${sources.length > 0 ? ` on ${listed(sources)}` : ''}: ${fittedNames(keys)}.`;
}

const BASES: Record<CalibrationBasis, string> = {
  propulsors: 'the propulsion',
  battery: 'the battery',
  airframe: 'the frame or its drag area',
  placement: 'where the rotors or the masses sit',
};

export const CALIBRATION_WARNINGS: Wording<CalibrationFigures & CalibratedFigures> = {
  'no-steady-flight': () => 'The flight has no steady stretch to calibrate on. Log ten seconds of hover.',
  'cannot-lift-flown-mass': ({ massKg }, show) =>
    `This design cannot hover at ${show(massKg, 'mass')}. Check the take-off mass and the parts.`,
  'power-unlike-design': ({ flownW, predictedW, massKg }, show) =>
    `It flew on ${show(flownW, 'power')}, where this design takes ${show(predictedW, 'power')} at ${show(massKg, 'mass')}. That is too far apart to be this aircraft: check the take-off mass, the parts and the current sensor's scale.`,
  'flown-mass-differs': ({ flownKg, designKg }, show) =>
    `It flew at ${show(flownKg, 'mass')}, and the design weighs ${show(designKg, 'mass')}. The fit carries over, and every figure is for the design's mass. If the two should be the same, correct the design's.`,
  'calibration-lapsed': ({ lapsed, changed }) =>
    `The calibration of ${fittedNames(lapsed)} has lapsed, after a change to ${listed(changed.map((basis) => BASES[basis]))}. The parts' own figures stand in. Undo that change, or fly and calibrate again.`,
  'calibrated-on-simulation': () =>
    "This design is calibrated on a simulator's log, so its figures are not those of a real aircraft. Switch the calibration off before you build on them.",
};
