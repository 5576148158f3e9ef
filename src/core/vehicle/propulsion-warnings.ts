import { gravestFirst, type WarningOf } from '../common/index.ts';
import {
  electricRotors,
  isElectric,
  limitWarnings,
  modelWarnings,
  packTemperature,
  THRUST_TO_WEIGHT,
  type LimitFigures,
  type ModelFigures,
} from '../propulsion/index.ts';
import { calibrationWarnings, type CalibratedFigures } from './calibration-warnings.ts';
import { overlaps } from './clearance.ts';
import { overspeedWarnings, type OverspeedFigures } from './overspeed.ts';
import { thrustToWeight } from './thrust-to-weight.ts';
import type { Vehicle } from './vehicle.ts';

interface Lift {
  thrustToWeight: number;
  massKg: number;
  /** Whether the thrust is that of motors on a half-full pack. */
  electric: boolean;
}

export interface PropulsionFigures extends LimitFigures, ModelFigures, OverspeedFigures, CalibratedFigures {
  'cannot-hover': Lift;
  'low-thrust-to-weight': Lift;
  /** Of the worst pair; `others` counts the further pairs of its kind. */
  'propeller-overlap': { rotors: number[]; depthM: number; strikes: boolean; others: number };
  'ideal-propulsors': object;
  /** `assumed`: the design gives no temperature for the pack, so the air's is taken. */
  'cold-pack': { temperatureC: number; assumed: boolean; capacityShare: number };
}
type PropulsionWarning = WarningOf<PropulsionFigures>;

/** For any analysis that would have given a current or a time. */
export const idealPropulsors = (): PropulsionWarning => ({ code: 'ideal-propulsors', severity: 'note', figures: {} });

export function cannotHover(vehicle: Vehicle): PropulsionWarning {
  return { code: 'cannot-hover', severity: 'danger', figures: liftOf(vehicle) };
}

function liftOf(vehicle: Vehicle): Lift {
  return { thrustToWeight: thrustToWeight(vehicle), massKg: vehicle.mass, electric: isElectric(vehicle.powertrain) };
}

/** Gravest first. `rotorThrusts` is the hover trim [N], or null when there is none. */
export function propulsionWarnings(vehicle: Vehicle, rotorThrusts: ArrayLike<number> | null): PropulsionWarning[] {
  const electric = electricRotors(vehicle.powertrain, rotorThrusts);
  const ofParts = electric ? [...limitWarnings(electric), ...modelWarnings(electric), ...coldPack(vehicle)] : [];
  return gravestFirst([
    ...thrustWarnings(vehicle),
    ...overlapWarnings(vehicle),
    ...overspeedWarnings(vehicle, rotorThrusts),
    ...calibrationWarnings(vehicle),
    ...ofParts,
  ]);
}

/** Below this [°C] the cold takes over a twentieth of a pack's charge. */
const COLD_PACK_C = 5;

function coldPack({ design: { operation }, air, powertrain, flown }: Vehicle): PropulsionWarning[] {
  const temperatureC = packTemperature(operation, air);
  if (!powertrain.battery || temperatureC >= COLD_PACK_C) return [];
  const assumed = operation?.batteryTemperatureC === undefined;
  const capacityShare =
    powertrain.battery.capacityShare / (operation?.batteryHealth ?? 1) / (flown?.packCapacity?.value ?? 1);
  return [
    {
      code: 'cold-pack',
      severity: temperatureC < 0 ? 'caution' : 'note',
      figures: { temperatureC, assumed, capacityShare },
    },
  ];
}

function thrustWarnings(vehicle: Vehicle): PropulsionWarning[] {
  const figures = liftOf(vehicle);
  const ratio = figures.thrustToWeight;
  // A vehicle that cannot lift off at all is reported as such by whoever asks for its hover.
  if (ratio <= 1 || ratio >= THRUST_TO_WEIGHT.caution) return [];
  return [{ code: 'low-thrust-to-weight', severity: ratio < THRUST_TO_WEIGHT.danger ? 'danger' : 'caution', figures }];
}

function overlapWarnings(vehicle: Vehicle): PropulsionWarning[] {
  const all = overlaps(vehicle);
  const strikes = all.some((overlap) => overlap.strikes);
  const [worst, ...others] = all.filter((overlap) => overlap.strikes === strikes).sort((a, b) => b.depth - a.depth);
  if (!worst) return [];
  const figures = { rotors: worst.rotors.map((i) => i + 1), depthM: worst.depth, strikes, others: others.length };
  return [{ code: 'propeller-overlap', severity: strikes ? 'danger' : 'caution', figures }];
}
