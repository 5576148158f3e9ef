import { rpmOf, speedFor } from '../../aero/index.ts';
import type { WarningOf } from '../../common/index.ts';
import { isUntestedMotor, outside, untestedSize, type UntestedSize } from '../coverage.ts';
import type { ElectricDrive } from '../drive.ts';
import { steadyPoint } from '../operating-point.ts';
import { prepareDriveModel } from '../prepare.ts';
import { rotorsByPropulsor, type ElectricRotors, type OnRotors } from './electric-rotors.ts';
import { implausibleBattery, implausibleFigures, type ImplausibleFigure } from './implausible-figures.ts';

type Extrapolation =
  | { cause: UntestedSize | 'du-quan' }
  | { cause: 'motor-mass'; massKg: number }
  | { cause: 'speed'; rpm: number; fromRpm: number; toRpm: number };

export interface ModelFigures {
  'doubtful-figure': OnRotors & ImplausibleFigure;
  stall: OnRotors & { pitchRatio: number; diameterM: number; deep: boolean };
  'bench-run-unused': OnRotors;
  /** The share of the parts' hover power that the run saves. */
  'optimistic-run': OnRotors & { saving: number };
  'outside-data': OnRotors & Extrapolation;
}
type ModelWarning = WarningOf<ModelFigures>;

/** Coefficients are held level beyond their data; this far beyond is worth a word. */
const SPEED_REACH = 1.4;
/** Above these ratios of pitch to diameter, the wind tunnel shows the root, then most of the blade, stalled at rest. */
const STALL_PITCH_RATIO = { note: 0.7, caution: 0.95 };
/** A run that takes less than this share of the power that the data sheets give is worth a word. */
const OPTIMISTIC_RUN = 0.9;

/** Where a propeller stalls, or a figure is hard to believe or rests on a model that is used beyond what it was fitted to. */
export function modelWarnings({ powertrain, thrusts, numbers }: ElectricRotors): ModelWarning[] {
  const { drives, battery } = powertrain;
  return [
    ...rotorsByPropulsor(powertrain).flatMap((indices) => {
      const [drive, rotors] = [drives[indices[0]], numbers(indices)];
      const hoverThrust = thrusts ? Math.max(...indices.map((index) => thrusts[index])) : 0;
      return [
        ...implausibleFigures(drive.propulsor).map((figure) => doubtful({ rotors, ...figure })),
        ...stall(drive, rotors),
        ...benchRunWarnings(drive, rotors, hoverThrust),
        ...extrapolations(drive, hoverThrust).map((found) => beyondData({ rotors, ...found })),
      ];
    }),
    ...implausibleBattery(battery).map((figure) => doubtful({ rotors: null, ...figure })),
  ];
}

export function doubtful(figures: ModelFigures['doubtful-figure']): ModelWarning {
  return { code: 'doubtful-figure', severity: 'caution', figures };
}

function beyondData(figures: ModelFigures['outside-data']): ModelWarning {
  return { code: 'outside-data', severity: 'note', figures };
}

function stall({ model }: ElectricDrive, rotors: OnRotors['rotors']): ModelWarning[] {
  const { pitchRatio, diameter: diameterM } = model.propeller;
  if (pitchRatio <= STALL_PITCH_RATIO.note) return [];
  const deep = pitchRatio > STALL_PITCH_RATIO.caution;
  return [{ code: 'stall', severity: deep ? 'caution' : 'note', figures: { rotors, pitchRatio, diameterM, deep } }];
}

function benchRunWarnings(drive: ElectricDrive, rotors: OnRotors['rotors'], hover: number): ModelWarning[] {
  const { propulsor, model, supply } = drive;
  if (!propulsor.benchRun || propulsor.propeller.model) return [];
  if (!model.calibrated) return [{ code: 'bench-run-unused', severity: 'caution', figures: { rotors } }];
  // Without a stated resistance, the parts' figures are too rough to doubt a run by.
  if (model.evidence !== 'bench-run' || !propulsor.motor.resistanceOhm || hover <= 0) return [];
  const [measured, modelled] = [propulsor.benchRun, undefined].map((benchRun) => {
    const onStand = prepareDriveModel({ ...propulsor, benchRun, shroud: undefined }, model.air);
    return steadyPoint(onStand, hover / model.thrustFactor, supply.openCircuitVoltage).powerW;
  });
  if (measured >= OPTIMISTIC_RUN * modelled) return [];
  return [{ code: 'optimistic-run', severity: 'note', figures: { rotors, saving: 1 - measured / modelled } }];
}

function extrapolations(drive: ElectricDrive, hover: number): Extrapolation[] {
  const { model } = drive;
  const cause = model.evidence === 'du-quan' ? 'du-quan' : untestedSize(drive);
  const found: Extrapolation[] = cause ? [{ cause }] : [];
  if (isUntestedMotor(drive)) found.push({ cause: 'motor-mass', massKg: model.motor.mass });
  const { from, to } = model.ct.to > 0 ? model.ct : model.powerCorrection;
  const speeds = [drive.maxThrust, hover].filter((thrust) => thrust > 0).map((thrust) => speedFor(model, thrust));
  const far = speeds.find((speed) => to > 0 && outside(speed, [from / SPEED_REACH, to * SPEED_REACH]));
  if (far !== undefined) found.push({ cause: 'speed', rpm: rpmOf(far), fromRpm: rpmOf(from), toRpm: rpmOf(to) });
  return found;
}
