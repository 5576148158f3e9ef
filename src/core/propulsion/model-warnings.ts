import { formatNumber, formatQuantity } from '../math/units.ts';
import type { Warning } from '../common/warning.ts';
import { isUntestedMotor, outside, untestedSize } from './coverage.ts';
import { batteryDoubts, doubtsAbout } from './implausible-figures.ts';
import { propulsorsOf, type ElectricRotors } from './electric-rotors.ts';
import { TESTED } from '../parts/models/fitted.ts';
import type { ElectricDrive } from './drive.ts';
import { steadyPoint } from './operating-point.ts';
import { prepareDriveModel } from './prepare.ts';
import { speedFor } from './steady.ts';

/** Coefficients are held level beyond their data; this far beyond is worth a word. */
const SPEED_REACH = 1.4;
/** Above these ratios of pitch to diameter, the wind tunnel shows the root, then most of the blade, stalled at rest. */
const STALL_PITCH_RATIO = { note: 0.7, caution: 0.95 };
const COLD_PACK_C = 5;
/** A run that takes less than this share of the power that the data sheets give is worth a word. */
const OPTIMISTIC_RUN = 0.9;

const beyondData = (message: string): Warning => ({ code: 'outside-data', severity: 'note', message });
const doubtful = (message: string): Warning => ({ code: 'doubtful-figure', severity: 'caution', message });

/** Where a propeller stalls, or a figure is hard to believe or rests on a model that is used beyond what it was fitted to. */
export function modelWarnings(electric: ElectricRotors): Warning[] {
  const { powertrain, thrusts } = electric;
  const { drives } = powertrain;
  const warnings = propulsorsOf(powertrain).flatMap(([, rotors]) => {
    const drive = drives[rotors[0]];
    const where = electric.where(rotors);
    const hoverThrust = thrusts ? Math.max(...rotors.map((rotor) => thrusts[rotor])) : 0;
    return [
      ...doubtsAbout(drive.propulsor, where).map(doubtful),
      stall(drive, where),
      unusedRun(drive, where),
      optimisticRun(drive, where, hoverThrust),
      ...extrapolations(drive, where, hoverThrust),
    ];
  });
  warnings.push(...batteryDoubts(powertrain.battery).map(doubtful));
  const { temperatureC } = drives[0].model.air;
  if (temperatureC < COLD_PACK_C) {
    warnings.push(
      beyondData(
        `The air is at ${temperatureC.toFixed(0)} °C, and the battery is modelled warm. A cold pack sags more and gives less: keep it warm until take-off.`,
      ),
    );
  }
  return warnings.filter((warning) => warning !== null);
}

function stall({ propulsor: { propeller } }: ElectricDrive, where: string): Warning | null {
  const ratio = propeller.pitchM / propeller.diameterM;
  if (ratio <= STALL_PITCH_RATIO.note) return null;
  const deep = ratio > STALL_PITCH_RATIO.caution;
  return {
    code: 'stall',
    severity: deep ? 'caution' : 'note',
    message: `The propeller's pitch${where} is ${ratio.toFixed(2)} of its diameter, so its blades ${deep ? 'are' : 'are partly'} stalled in hover and waste power. Unless speed matters most, choose a pitch under ${formatQuantity(0.6 * propeller.diameterM, 'propellerSize', 'metric', 2)}.`,
  };
}

function unusedRun({ propulsor, model }: ElectricDrive, where: string): Warning | null {
  if (!propulsor.benchRun || propulsor.propeller.model || model.calibrated) return null;
  return {
    code: 'bench-run-unused',
    severity: 'caution',
    message: `The thrust-stand run${where} is not used: it has neither rpm nor power, or it is too far from what these parts could give. Check its units and that it is of this motor and propeller, or remove it.`,
  };
}

function optimisticRun({ propulsor, model, supply }: ElectricDrive, where: string, hover: number): Warning | null {
  // Without a stated resistance, the parts' figures are too rough to doubt a run by.
  if (model.evidence !== 'bench-run' || !propulsor.motor.resistanceOhm || hover <= 0) return null;
  const fromSheets = prepareDriveModel({ ...propulsor, benchRun: undefined }, model.air, model.thrustFactor);
  const [measured, modelled] = [model, fromSheets].map(
    (one) => steadyPoint(one, hover, supply.openCircuitVoltage).powerW,
  );
  if (measured >= OPTIMISTIC_RUN * modelled) return null;
  return {
    code: 'optimistic-run',
    severity: 'note',
    message: `The thrust-stand run${where} gives ${Math.round(100 * (1 - measured / modelled))} % less hover power than the parts' own figures do. Makers' tables can flatter: unless you measured it yourself, allow for a flight that much shorter.`,
  };
}

function extrapolations(drive: ElectricDrive, where: string, hover: number): Warning[] {
  const { model } = drive;
  const found: string[] = [];
  const unusual = untestedSize(drive);
  if (unusual) {
    found.push(
      `The propeller${where} is estimated from its size, and its ${unusual} is beyond those that the estimate was fitted to. Give its CT and CP, or import a thrust-stand run.`,
    );
  }
  if (model.evidence === 'du-quan') {
    found.push(
      `The propeller${where} follows Du and Quan's formula, which overstates thrust and power on most thrust stands. Use it to compare models, not to buy parts.`,
    );
  }
  if (isUntestedMotor(drive)) {
    const [lightest, heaviest] = TESTED.motorMass.map((mass) => formatQuantity(mass, 'mass', 'metric', 2));
    found.push(
      `The motor${where} weighs ${formatQuantity(model.motor.mass, 'mass')}, and the losses were fitted to motors from ${lightest} to ${heaviest}. Import a thrust-stand run to be sure of its power.`,
    );
  }
  const { from, to } = model.ct.to > 0 ? model.ct : model.powerCorrection;
  const speeds = [drive.maxThrust, hover].filter((thrust) => thrust > 0).map((thrust) => speedFor(model, thrust));
  const far = speeds.find((speed) => to > 0 && outside(speed, [from / SPEED_REACH, to * SPEED_REACH]));
  if (far !== undefined) {
    const rpm = (speed: number): string => formatNumber(10 * Math.round((3 * speed) / Math.PI));
    found.push(
      `The propeller${where} turns at ${rpm(far)} rpm, but its data run from ${rpm(from)} to ${rpm(to)} rpm; the nearest values are used. Check the maker's rpm limit, and import a run that covers this speed.`,
    );
  }
  return found.map(beyondData);
}
