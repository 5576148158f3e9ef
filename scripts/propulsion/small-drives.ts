/** Small drives, on makers' tables that are not among the bench runs. */
import { airOf } from '../../src/core/aero/index.ts';
import { INCH, median } from '../../src/core/math/index.ts';
import { FITTED, type ModelConstants } from '../../src/core/parts/index.ts';
import { predictorOf, type PredictionPoint } from '../../src/core/propulsion/index.ts';
import { summariseErrors } from './cross-validation.ts';
import { optional, percent, readMeasured, signed, type Table } from './measured.ts';
import { robustFit } from './regression.ts';

interface Point {
  point: PredictionPoint;
  powerW: number;
}

/** The table of the 1404 states its air. */
const SMALLEST = { source: 'f1404', air: airOf({ temperatureC: 8 }) };
/** Where a table states no mass: that of a racing motor over its stator's volume [kg/m³]. */
const STATOR_DENSITY = 12_500;

/** From a name such as "2207" or "22.6-6.5": the stator's diameter and height in mm. */
function massFromStator(name: string): number {
  const [, diameter, height] = (/(\d\d)(\d\d(?:\.\d)?)\b/.exec(name) ?? /(\d\d\.\d)-(\d\.\d)/.exec(name) ?? []).map(
    Number,
  );
  return (STATOR_DENSITY * Math.PI * diameter ** 2 * height) / 4e9;
}

function readPoints(folder: string): { smallest: Point[]; larger: Point[] } {
  const withBlades = readMeasured(folder, 'small-motors').filter(({ size }) => !size.endsWith('?'));
  const rows = withBlades.map((row) => {
    const [diameter, pitch, blades] = row.size.split('x').map(Number);
    const isSmallest = row.source === SMALLEST.source;
    const point: PredictionPoint = {
      motor: {
        kvRpmPerV: Number(row.kv_rpm_per_v),
        resistanceOhm: optional(row.resistance_ohm),
        noLoadCurrentA: optional(row.no_load_current_a),
        noLoadVoltageV: optional(row.no_load_voltage_v),
        massKg: optional(row.mass_g, 1e-3) ?? massFromStator(row.motor),
      },
      propeller: { diameterM: diameter * INCH, pitchM: pitch * INCH, blades },
      voltageV: Number(row.voltage_v),
      airDensityKgM3: (isSmallest ? SMALLEST.air : airOf()).density,
      thrustN: Number(row.thrust_n),
    };
    return { isSmallest, point, powerW: point.voltageV * Number(row.current_a) };
  });
  return { smallest: rows.filter((row) => row.isSmallest), larger: rows.filter((row) => !row.isSmallest) };
}

export const withSaturation = (constants: ModelConstants, saturation: number): ModelConstants => ({
  ...constants,
  losses: { ...constants.losses, saturation },
});

const errorsOf = (points: Point[], constants: ModelConstants): number[] =>
  points.map(({ point, powerW }) => predictorOf(constants)(point).powerW / powerW - 1);

/** To the only table of a motor under 16 g. */
export function fitSaturation(folder: string, constants: ModelConstants): number {
  const { smallest } = readPoints(folder);
  const [saturation] = robustFit({
    residuals: ([value]) => errorsOf(smallest, withSaturation(constants, value)).map(Math.log1p),
    weights: smallest.map(() => 1),
    scale: 0.04,
    start: [0.1],
  });
  return saturation;
}

/** Relative errors in input power at a thrust. */
export function smallDriveErrors(folder: string): { name: string; heldOut: boolean; errors: number[] }[] {
  const { smallest, larger } = readPoints(folder);
  const isFiveInch = ({ point }: Point): boolean => point.propeller.diameterM < 5.5 * INCH;
  return [
    { name: '1404, 3 in', heldOut: true, errors: errorsOf(smallest, withSaturation(FITTED, 0)) },
    { name: '1404, 3 in, with the term fitted to it', heldOut: false, errors: errorsOf(smallest, FITTED) },
    { name: '2207 and 2306, 5 in', heldOut: true, errors: errorsOf(larger.filter(isFiveInch), FITTED) },
    {
      name: '2207 to 2807, 6 to 8 in',
      heldOut: true,
      errors: errorsOf(
        larger.filter((one) => !isFiveInch(one)),
        FITTED,
      ),
    },
  ];
}

export function smallDriveTable(folder: string): Table {
  const rows = smallDriveErrors(folder).map(({ name, heldOut, errors }) => {
    const summary = summariseErrors(errors);
    return [
      name,
      heldOut ? 'yes' : 'no',
      `${errors.length}`,
      percent(summary.median),
      percent(summary.ninetieth),
      signed(median(errors)),
    ];
  });
  return [
    'Power of small drives at a thrust (target: 15 % on the 1404)',
    [['Drive', 'Held out', 'Rows', 'Median', '90th percentile', 'Bias'], ...rows],
  ];
}
