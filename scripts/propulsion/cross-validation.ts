import { median, quantile } from '../../src/core/math/index.ts';
import type { BenchRun, ModelConstants, Motor, Propeller } from '../../src/core/parts/index.ts';
import { fullThrottleSpeed, predictorOf, prepareDriveModel, type DriveModel } from '../../src/core/propulsion/index.ts';
import { thrustAt } from '../../src/core/aero/index.ts';
import { type BenchRow, type Tables } from './data.ts';
import { fitModel } from './fit-model.ts';
import { benchCoefficients, type BenchCoefficients, type ComputedBias } from './fit-propellers.ts';

/** What the model is told. */
export type Case =
  | 'bench-run'
  | 'measured'
  | 'measured-no-mass'
  | 'ct-only'
  | 'size'
  | 'size-no-mass'
  | 'du-quan'
  | 'kv-and-mass'
  | 'kv-alone';
/** Input power at the row's thrust, thrust at its rpm, and thrust at full throttle. */
export type Quantity = 'power' | 'thrust' | 'maxThrust';

/** One prediction for a row that had no part in the fit. */
export interface Trial {
  given: Case;
  quantity: Quantity;
  row: BenchRow;
  /** Predicted over measured, less 1. */
  error: number;
}

/**
 * Takes each group of bench rows out in turn, with its motors' data sheets, fits all again, and predicts the group.
 * Where CT and CP are given, they come from the other motors' rows, as they would from a propeller's maker.
 * A row whose fold is null is never taken out.
 */
export function crossValidate(tables: Tables, bias: ComputedBias, foldOf: (row: BenchRow) => string | null): Trial[] {
  const folds = Map.groupBy(tables.bench, foldOf);
  folds.delete(null);
  return [...folds.values()].flatMap((heldOut) => {
    const constants = fitModel(without(tables, heldOut), bias);
    return [...Map.groupBy(heldOut, (row) => row.motor).values()].flatMap((ofMotor) => {
      const coefficients = benchCoefficients(without(tables, ofMotor).bench);
      return [...Map.groupBy(ofMotor, (row) => row.run).values()].flatMap((run) =>
        trialsOf(run, ofMotor, coefficients, constants),
      );
    });
  });
}

/** The tables with no trace of the motors of these rows. */
function without(tables: Tables, heldOut: BenchRow[]): Tables {
  const motors = new Set(heldOut.map((row) => row.motor));
  return {
    ...tables,
    motors: tables.motors.filter((motor) => !motors.has(motor)),
    bench: tables.bench.filter((row) => !motors.has(row.motor)),
  };
}

function trialsOf(run: BenchRow[], ofMotor: BenchRow[], known: BenchCoefficients, constants: ModelConstants): Trial[] {
  const { motor: listed, propeller, air } = run[0];
  const { size } = propeller;
  if (!size) return [];
  const trials: Trial[] = [];
  const attempt = (given: Case, quantities: Quantity[], motor: Motor, stated: Propeller, benchRun?: BenchRun): void => {
    const parts = { motor, propeller: stated, benchRun };
    const model = prepareDriveModel(parts, air, 1, constants);
    const powerAt = (thrustN: number, voltageV: number): number =>
      predictorOf(constants)({ ...parts, thrustN, voltageV, airDensityKgM3: air.density }).powerW;
    for (const quantity of quantities) {
      for (const row of run) {
        const ratio = predictedOverMeasured(model, powerAt, row, quantity);
        if (ratio !== null) trials.push({ given, quantity, row, error: ratio - 1 });
      }
    }
  };
  const { motor, complete } = listed;
  const electrical: Quantity[] = ['power', 'maxThrust'];
  const withMotor: Quantity[] = complete ? ['thrust', ...electrical] : ['thrust'];
  attempt('size', withMotor, motor, size);
  attempt('du-quan', withMotor, motor, { ...size, model: 'du-quan' });
  const measured = { ...size, ...known.get(propeller) };
  const { kvRpmPerV, resistanceOhm, noLoadCurrentA } = motor;
  const bare = { kvRpmPerV, resistanceOhm, noLoadCurrentA };
  if (measured.cp) attempt('measured', withMotor, motor, measured);
  if (complete && measured.cp) attempt('measured-no-mass', ['power'], bare, measured);
  if (complete && measured.ct) attempt('ct-only', ['power'], motor, { ...size, ct: measured.ct });
  if (complete) attempt('size-no-mass', ['power'], bare, size);
  if (!complete) attempt(motor.massKg ? 'kv-and-mass' : 'kv-alone', electrical, motor, size);
  const otherRuns = ofMotor.filter((row) => row.propeller === propeller && row.run !== run[0].run);
  if (otherRuns.length > 0) attempt('bench-run', ['thrust', ...electrical], motor, size, asBenchRun(otherRuns));
  return trials;
}

/** Power comes from the function behind `rotorsmith predict`, which does not answer the other two questions. */
function predictedOverMeasured(
  model: DriveModel,
  powerAt: (thrust: number, voltage: number) => number,
  row: BenchRow,
  quantity: Quantity,
): number | null {
  const { thrustN, input } = row;
  if (quantity === 'thrust') return thrustAt(model, (row.rpm * Math.PI) / 30) / thrustN;
  if (!input) return null;
  if (quantity === 'power') return powerAt(thrustN, input.voltageV) / input.powerW;
  return row.fullThrottle ? thrustAt(model, fullThrottleSpeed(model, input.voltageV, 0)) / thrustN : null;
}

function asBenchRun(rows: BenchRow[]): BenchRun {
  return {
    airDensityKgM3: rows[0].air.density,
    points: rows.map(({ thrustN, rpm, torqueNm, input, fullThrottle }) => ({
      thrustN,
      rpm,
      torqueNm,
      voltageV: input?.voltageV,
      currentA: input ? input.powerW / input.voltageV : undefined,
      throttle: fullThrottle ? 1 : undefined,
    })),
  };
}

export interface ErrorSummary {
  /** Of the errors' sizes. */
  median: number;
  ninetieth: number;
  /** The median with its sign. */
  bias: number;
}

export function summariseErrors(errors: number[]): ErrorSummary {
  const sizes = errors.map(Math.abs);
  return { median: median(sizes), ninetieth: quantile(sizes, 0.9), bias: median(errors) };
}

export const trialsFor = (trials: Trial[], given: Case, quantity: Quantity): Trial[] =>
  trials.filter((trial) => trial.given === given && trial.quantity === quantity);

export function summarise(
  trials: Trial[],
  given: Case,
  quantity: Quantity,
): ErrorSummary & { rows: number; motors: number } {
  const chosen = trialsFor(trials, given, quantity);
  const motors = new Set(chosen.map(({ row }) => row.motor)).size;
  return { ...summariseErrors(chosen.map(({ error }) => error)), rows: chosen.length, motors };
}

export const byMotor = (row: BenchRow): string => row.motor.id;

/** What the project holds itself to, with motors held out. */
export const TARGETS: { given: Case; quantity: Quantity; median: number; ninetieth?: number }[] = [
  { given: 'measured', quantity: 'power', median: 0.05, ninetieth: 0.13 },
  { given: 'size', quantity: 'power', median: 0.09, ninetieth: 0.22 },
  { given: 'size', quantity: 'thrust', median: 0.12 },
];
