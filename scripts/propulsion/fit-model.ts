import { sum } from '../../src/core/math/index.ts';
import type { Losses, ModelConstants } from '../../src/core/parts/index.ts';
import { demandAt, emptyDemand, prepareDriveModel, type DriveModel } from '../../src/core/propulsion/index.ts';
import { speedFor } from '../../src/core/aero/index.ts';
import { type BenchRow, type Tables } from './data.ts';
import { benchCoefficients, fitSize, type BenchCoefficients, type ComputedBias } from './fit-propellers.ts';
import { fitTrends } from './fit-trends.ts';
import { robustFit } from './regression.ts';

/** Every constant, from the rows of `tables` that may ship. No bench row has a part in `bias`. */
export function fitModel(tables: Tables, { computedCtBias, computedCpBias }: ComputedBias): ModelConstants {
  const rows = tables.bench.filter((row) => row.fit);
  const coefficients = benchCoefficients(rows);
  const propeller = { ...fitSize(tables.propellers, coefficients), computedCtBias, computedCpBias };
  const partial = { trends: fitTrends(tables), propeller, losses: EXPECTED_LOSSES };
  return { ...partial, losses: fitLosses(rows, coefficients, partial) };
}

/** The orders of magnitude that physics suggests. The fit starts here. */
const EXPECTED_LOSSES: Losses = {
  iron: 0.1,
  ripple: 0.02,
  switching: 0.02,
  commutation: 0.04,
  strayResistance: 0.005,
  windingDrop: 1.5,
  inductiveDrop: 0.015,
  // No bench motor is small enough to show it: see small-drives.ts.
  saturation: 0,
};

/**
 * How hard each logarithm is held to the expected value, where all the rows together weigh 1. Left free, the stray
 * resistance takes up a difference between makers, and grows to a size that no ESC for a low voltage could have.
 */
const STIFFNESS = 2e-5;

/** A row says less about the losses when the propeller's CP, or the motor's resistance too, is an estimate. */
const WEIGHTS = { known: 1, estimatedCp: 0.5, estimatedMotor: 0.15 };

interface Observation {
  model: DriveModel;
  speed: number;
  voltageV: number;
  powerW: number;
  weight: number;
}

function fitLosses(rows: BenchRow[], coefficients: BenchCoefficients, constants: ModelConstants): Losses {
  // Every model shares this one object, so that a trial value reaches them all without preparing them again.
  const losses = { ...constants.losses };
  const powers: Observation[] = [];
  const voltages: Observation[] = [];
  const usable = rows.filter((row) => row.input && row.motor.motor.massKg);
  for (const [{ motor, complete }, ofMotor] of Map.groupBy(usable, (row) => row.motor)) {
    for (const run of Map.groupBy(ofMotor, (row) => row.run).values()) {
      const { propeller, air } = run[0];
      if (!propeller.size) continue;
      const known = coefficients.get(propeller);
      const model = prepareDriveModel({ motor, propeller: { ...propeller.size, ...known } }, air, 1, {
        ...constants,
        losses,
      });
      const quality = !complete ? WEIGHTS.estimatedMotor : known?.cp ? WEIGHTS.known : WEIGHTS.estimatedCp;
      // Rows of one motor share its quirks, so a motor counts by the square root of their number.
      const weight = quality / Math.sqrt(ofMotor.length);
      for (const { input, thrustN, rpm, fullThrottle } of run) {
        if (!input) continue;
        powers.push({ model, speed: speedFor(model, thrustN), ...input, weight });
        if (fullThrottle) voltages.push({ model, speed: (rpm * Math.PI) / 30, ...input, weight });
      }
    }
  }

  const demand = emptyDemand();
  const fit = (keys: (keyof Losses)[], observations: Observation[], ratio: (row: Observation) => number): void => {
    const apply = (logs: number[]): void => keys.forEach((key, index) => (losses[key] = Math.exp(logs[index])));
    const totalWeight = sum(observations.map(({ weight }) => weight));
    apply(
      robustFit({
        residuals(logs) {
          apply(logs);
          return observations.map((row) => Math.log(ratio(row)));
        },
        weights: observations.map(({ weight }) => weight / totalWeight),
        scale: 0.04,
        start: keys.map((key) => Math.log(losses[key])),
        stiffness: keys.map(() => STIFFNESS),
      }),
    );
  };
  fit(
    ['windingDrop', 'inductiveDrop'],
    voltages,
    ({ model, speed, voltageV }) => demandAt(model, speed, demand).voltage / voltageV,
  );
  fit(
    ['iron', 'ripple', 'switching', 'commutation', 'strayResistance'],
    powers,
    ({ model, speed, voltageV, powerW }) => {
      demandAt(model, speed, demand);
      return (demand.power + demand.current * Math.max(voltageV, demand.voltage)) / powerW;
    },
  );
  return losses;
}
