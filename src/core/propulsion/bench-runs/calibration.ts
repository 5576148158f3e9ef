import { SEA_LEVEL_DENSITY, speedFor, type Air } from '../../aero/index.ts';
import { clamp, median } from '../../math/index.ts';
import { curveAt, idealCp, scaleCurve, smoothCurve, type BenchRun, type Curve } from '../../parts/index.ts';
import type { Calibration, DriveModel } from '../drive-model.ts';
import { demandAt, emptyDemand } from '../steady.ts';

type BenchPoint = BenchRun['points'][number];

/** Below this share of a run's top thrust, the stand's offsets swamp its readings. */
export const LEAST_LOAD = 0.1;
/** A reading further than this factor from the rest of its run is a slip. */
const OUTLIER = 1.35;
/** A run further than this factor from the model is taken to be of other parts, or in other units. */
const MISMATCH = 2.2;
const PLAUSIBLE_MERIT = [0.25, 0.85] as const;
const BEST_EFFICIENCY = 0.95;

export const benchAir = (run: BenchRun): Air => ({
  density: run.airDensityKgM3 ?? SEA_LEVEL_DENSITY,
  temperatureC: 20,
});

/**
 * Bends a drive, prepared in the run's own air, to a thrust-stand run: CT from rpm, CP from torque, the losses from
 * input power, and the voltage drop from the full-throttle steps. What the run lacks stays as modelled. Null when it
 * has nothing to offer, or cannot be a run of these parts.
 */
export function calibrate(modelled: DriveModel, run: BenchRun): Calibration | null {
  const topThrust = Math.max(...run.points.map((point) => point.thrustN));
  const points = run.points.filter((point) => point.thrustN >= LEAST_LOAD * topThrust);
  const model = { ...modelled };

  const ct = measuredCt(model, points);
  if (ct) {
    const middle = (ct.from + ct.to) / 2 || speedFor(model, topThrust);
    const change = curveAt(ct, middle) / curveAt(model.ct, middle);
    if (!within(change, MISMATCH)) return null;
    // Until torque or power says otherwise, the figure of merit stays what it was.
    const merit = idealCp(curveAt(model.ct, middle)) / curveAt(model.cp, middle);
    model.ct = ct;
    model.cp = { ...ct, values: ct.values.map((value) => idealCp(value) / merit) };
  }
  const cp = measuredCp(model, points);
  if (cp) model.cp = cp;

  const powered = points.filter((point) => point.voltageV && point.currentA);
  if (!ct && !cp && powered.length === 0) return null;
  if (powered.length > 0) {
    const excess = median(powerRatios(model, powered).map(({ value }) => value));
    if (!within(excess, MISMATCH)) return null;
    // Without torque the run cannot tell the propeller's loss from the motor's, so each takes half.
    if (!cp) model.cp = scaleCurve(model.cp, Math.max(Math.sqrt(excess), bestMerit(model) / PLAUSIBLE_MERIT[1]));
  }
  model.voltageCorrection = voltageCorrection(model, points);
  model.powerCorrection = curveThrough(powerRatios(model, powered)) ?? model.powerCorrection;
  const checked = run.spotChecks?.length ? median(powerRatios(model, run.spotChecks).map(({ value }) => value)) : 1;
  return {
    ct: model.ct,
    cp: model.cp,
    voltageCorrection: model.voltageCorrection,
    powerCorrection: scaleCurve(model.powerCorrection, within(checked, MISMATCH) ? checked : 1),
    evidence: powered.length > 0 ? 'bench-run' : cp ? 'measured' : model.evidence,
    calibrated: true,
  };
}

const within = (ratio: number, factor: number): boolean => ratio < factor && ratio > 1 / factor;

interface Sample {
  /** [rad/s] */
  speed: number;
  value: number;
}

function curveThrough(samples: Sample[]): Curve | null {
  const typical = median(samples.map(({ value }) => value));
  const kept = samples.filter(({ value }) => within(value / typical, OUTLIER));
  if (kept.length === 0) return null;
  return smoothCurve(
    kept.map(({ speed }) => speed),
    kept.map(({ value }) => value),
  );
}

function measuredCt(model: DriveModel, points: BenchPoint[]): Curve | null {
  return curveThrough(
    points.flatMap(({ rpm, thrustN }) => {
      if (!rpm) return [];
      const speed = (rpm * Math.PI) / 30;
      return { speed, value: thrustN / (model.thrustScale * speed * speed) };
    }),
  );
}

function measuredCp(model: DriveModel, points: BenchPoint[]): Curve | null {
  return curveThrough(
    points.flatMap(({ torqueNm, thrustN }) => {
      if (!torqueNm) return [];
      const speed = speedFor(model, thrustN);
      const value = torqueNm / (model.torqueScale * speed * speed);
      const merit = idealCp(curveAt(model.ct, speed)) / value;
      return merit > PLAUSIBLE_MERIT[0] && merit < PLAUSIBLE_MERIT[1] ? { speed, value } : [];
    }),
  );
}

function bestMerit({ ct, cp }: DriveModel): number {
  return Math.max(...[ct.from, ct.to].map((speed) => idealCp(curveAt(ct, speed)) / curveAt(cp, speed)));
}

/** Measured over modelled input power, but never so little that the motor would beat the best efficiency. */
function powerRatios(model: DriveModel, points: BenchPoint[]): Sample[] {
  return points.map(({ thrustN, voltageV = 0, currentA = 0 }) => {
    const speed = speedFor(model, thrustN);
    const { power, current, voltage, torque } = demandAt(model, speed, emptyDemand());
    const modelled = power + current * Math.max(voltageV, voltage);
    const measured = voltageV * currentA;
    const least = (torque * speed) / BEST_EFFICIENCY;
    // A reading far below the shaft power stays as it is, to be seen for the mismatch that it is.
    return { speed, value: (measured > least / OUTLIER ? Math.max(measured, least) : measured) / modelled };
  });
}

/** Full-throttle steps fix the voltage that a speed needs. Without them, every step at least had enough. */
function voltageCorrection(model: DriveModel, points: BenchPoint[]): number {
  const headroom = ({ thrustN, voltageV = Infinity }: BenchPoint): number =>
    voltageV / demandAt(model, speedFor(model, thrustN), emptyDemand()).voltage;
  const full = points.filter(({ throttle = 0, voltageV }) => throttle >= 0.99 && voltageV);
  return clamp(full.length > 0 ? median(full.map(headroom)) : Math.min(1, ...points.map(headroom)), 0.6, 1.6);
}
