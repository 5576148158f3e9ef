import { linspace, median } from '../../math/index.ts';
import { benchAir, LEAST_LOAD } from './calibration.ts';
import { steadyPoint } from '../operating-point.ts';
import { prepareDriveModel } from '../prepare.ts';
import type { DriveModel } from '../drive-model.ts';
import type { BenchRun, Motor, Propeller } from '../../parts/index.ts';

export interface CurvePoint {
  thrustN: number;
  rpm: number | null;
  powerW: number | null;
}

export interface RunCheck {
  /** From the parts' own figures, as if there were no run. */
  predicted: CurvePoint[];
  /** What a design with this run gets. Null when the run is too far from these parts to be used. */
  calibrated: CurvePoint[] | null;
  /** Medians of predicted over measured, less one, at the measured thrusts. Null where the run lacks the reading. */
  powerError: number | null;
  speedError: number | null;
}

const CURVE_POINTS = 24;

export const measuredPoints = ({ points }: Pick<BenchRun, 'points'>): CurvePoint[] =>
  points.map(({ thrustN, rpm = null, voltageV, currentA }) => ({
    thrustN,
    rpm,
    powerW: voltageV && currentA ? voltageV * currentA : null,
  }));

/** Sets a thrust-stand run beside what the model makes of its parts, in the run's own air and at its voltage. */
export function checkRun(run: BenchRun, motor: Motor, propeller: Propeller): RunCheck {
  const air = benchAir(run);
  const plain = prepareDriveModel({ motor, propeller }, air);
  const bent = prepareDriveModel({ motor, propeller, benchRun: run }, air);
  const thrusts = run.points.map(({ thrustN }) => thrustN);
  const top = Math.max(...thrusts);
  const voltages = run.points.flatMap(({ voltageV }) => voltageV ?? []);
  // Without a voltage only speeds are compared, and those do not depend on it.
  const usualVoltage = voltages.length > 0 ? median(voltages) : 1;

  const curveOf = (model: DriveModel): CurvePoint[] =>
    linspace(Math.min(...thrusts), top, CURVE_POINTS).map((thrustN) => {
      const { rpm, powerW } = steadyPoint(model, thrustN, usualVoltage);
      return { thrustN, rpm, powerW: voltages.length > 0 ? powerW : null };
    });
  const measured = measuredPoints(run);
  const errorOf = (key: 'rpm' | 'powerW'): number | null => {
    const ratios = measured.flatMap((point, index) => {
      const reading = point[key];
      if (!reading || point.thrustN < LEAST_LOAD * top) return [];
      return steadyPoint(plain, point.thrustN, run.points[index].voltageV ?? usualVoltage)[key] / reading;
    });
    return ratios.length > 0 ? median(ratios) - 1 : null;
  };
  return {
    predicted: curveOf(plain),
    calibrated: bent.calibrated ? curveOf(bent) : null,
    powerError: errorOf('powerW'),
    speedError: errorOf('rpm'),
  };
}
