import { ardupilotFrameLaw, px4FrameLaw } from '../../allocation/index.ts';
import {
  densityRatio,
  mixerResponse,
  refuse,
  setupOf,
  type ArdupilotSetup,
  type Px4Setup,
  type Refusal,
} from '../../firmware/index.ts';
import { ardupilotLimitParameters, type NamedValue } from './ardupilot-limits.ts';
import { healthWithout, type Vehicle } from '../../vehicle/index.ts';
import { ROTATION_AXES, byRotation, type RotationAxis, type RotationGains } from '../gains.ts';
import { DOCUMENTED_GAINS } from './firmware-ranges.ts';
import { hoverGainRatio, unitThrusts } from './hover-gain.ts';
import { firmwareShape } from '../linear/loop-shape.ts';
import { marginsOf, meetsMargins, type StabilityMargins } from '../linear/margins.ts';
import { stockFilters, type GainFirmware } from './stock-filters.ts';
import type { Tuning } from '../tuning/tune.ts';
import type { TuningWarning } from '../tuning/warnings.ts';

export interface FirmwareGain {
  name: string;
  axis: RotationAxis;
  term: keyof RotationGains;
  value: number;
  /** The documented range. */
  least: number;
  most: number | null;
  inRange: boolean;
}

export interface StartingGains {
  ok: true;
  firmware: GainFirmware;
  parameters: FirmwareGain[];
  /** What is written with the gains, to keep the firmware from asking for more than the airframe has. */
  limits: NamedValue[];
  /** The torque of one unit of the rate loop's output. */
  torquePerUnitNm: Record<RotationAxis, number>;
  /** How much more strongly the motors may answer, at hover on a full battery, than that torque says. */
  hoverGainRatio: number;
  /** Behind the firmware's stock filters, with or without that ratio, whichever is worse. */
  margins: Record<RotationAxis, StabilityMargins>;
  warnings: TuningWarning[];
}

const DIGITS = 3;

/**
 * The tuned attitude gains in a firmware's units. Both firmwares turn an angle error [rad] into a rate [rad/s], and a
 * rate error into a torque without units, which their mixer spreads over the motors as shares of full thrust.
 */
export function startingGains(vehicle: Vehicle, tuning: Tuning, firmware: GainFirmware): StartingGains | Refusal {
  if (!tuning.axes.includes('yaw')) return refuse('no-heading-hold', {});
  const resolved = setupOf(vehicle, firmware);
  if (!resolved.ok) return resolved;
  const { setup } = resolved;
  const torquePerUnitNm = torquesPerUnit(vehicle, setup);
  const dead = ROTATION_AXES.find((axis) => !(torquePerUnitNm[axis] > 1e-9));
  if (dead) return refuse('mixer-makes-no-torque', { firmware, axis: dead });

  const parameters = ROTATION_AXES.flatMap((axis, index) =>
    (['angleP', 'rateP', 'rateI', 'rateD'] as const).map((term): FirmwareGain => {
      const [name, least, most] = DOCUMENTED_GAINS[firmware][axis][term];
      const perUnit = term === 'angleP' ? 1 : torquePerUnitNm[axis] / vehicle.inertia_B[index][index];
      const value = Number((tuning.gains[axis][term] / perUnit).toPrecision(DIGITS));
      return { name, axis, term, value, least, most, inRange: value >= least && value <= (most ?? Infinity) };
    }),
  );
  const ratio = hoverGainRatio(vehicle, firmware);
  const margins = byRotation((axis) => marginsBehindFilters(tuning, axis, firmware, ratio));
  const warnings = [...filterWarnings(tuning, firmware, margins), ...rangeWarnings(firmware, parameters)];
  const limits = setup.firmware === 'ardupilot' ? ardupilotLimitParameters(setup, tuning) : [];
  return { ok: true, firmware, parameters, limits, torquePerUnitNm, hoverGainRatio: ratio, margins, warnings };
}

function torquesPerUnit(vehicle: Vehicle, setup: Px4Setup | ArdupilotSetup): Record<RotationAxis, number> {
  const { motorOrder, rows, yawGain } =
    setup.firmware === 'px4'
      ? px4FrameLaw(vehicle, setup, { health: healthWithout(vehicle, []), axes: 4 }, { method: 'pseudo-inverse' })
      : ardupilotFrameLaw(vehicle, setup, { yawHeadroom: 0, averageThrottle: 0, boost: 0, lostMotor: -1 }, 0);
  const units = unitThrusts(vehicle, setup.firmware);
  const response = mixerResponse(
    motorOrder.map((rotor) => ({ ...vehicle.rotors[rotor], maxThrust: units[rotor] })),
    rows,
  );
  // ArduPilot makes up for thin air itself.
  const boost = setup.firmware === 'ardupilot' ? 1 / densityRatio(vehicle) : 1;
  return byRotation((axis, index) => boost * ((axis === 'yaw' && yawGain) || response[index + 1][index + 1]));
}

function marginsBehindFilters(
  tuning: Tuning,
  axis: RotationAxis,
  firmware: GainFirmware,
  ratio: number,
): StabilityMargins {
  const filters = stockFilters(firmware, axis);
  const [weak, strong] = [1, ratio].map((gain) =>
    marginsOf(
      firmwareShape(tuning.models[axis], tuning.timing.delay, filters, gain),
      tuning.gains[axis],
      filters.rateHz,
    ),
  );
  return {
    stable: weak.stable && strong.stable,
    gainMarginDb: Math.min(weak.gainMarginDb, strong.gainMarginDb),
    phaseMarginDeg: Math.min(weak.phaseMarginDeg, strong.phaseMarginDeg),
  };
}

function filterWarnings(
  { settings }: Tuning,
  firmware: GainFirmware,
  margins: StartingGains['margins'],
): TuningWarning[] {
  const axes = ROTATION_AXES.filter((axis) => !meetsMargins(margins[axis]));
  const stable = axes.every((axis) => margins[axis].stable);
  const figures = { firmware, axes, stable, allowedFor: settings.stockFilters };
  return axes.length > 0 ? [{ code: 'stock-filter-margins', severity: 'danger', figures }] : [];
}

function rangeWarnings(firmware: GainFirmware, parameters: FirmwareGain[]): TuningWarning[] {
  return parameters
    .filter(({ inRange }) => !inRange)
    .map(({ name, value, least, most }) => ({
      code: 'gain-out-of-range',
      severity: 'caution',
      figures: { firmware, name, value, least, most },
    }));
}
