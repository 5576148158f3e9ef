import { ardupilotMixing, mixerResponse, px4Mixer, px4Mixing, refuse, type Refusal } from '../../firmware/index.ts';
import type { Vehicle } from '../../vehicle/index.ts';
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
  const mixer = responseOf(vehicle, firmware);
  if (!mixer.ok) return mixer;
  const torquePerUnitNm = byRotation((_, index) => mixer.response[index + 1][index + 1]);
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
  return { ok: true, firmware, parameters, torquePerUnitNm, hoverGainRatio: ratio, margins, warnings };
}

/** `response` is as `mixerResponse` gives it. */
function responseOf(vehicle: Vehicle, firmware: GainFirmware): { ok: true; response: number[][] } | Refusal {
  const mixing = firmware === 'px4' ? px4Mixing(vehicle) : ardupilotMixing(vehicle);
  if (!mixing.ok) return mixing;
  const units = unitThrusts(vehicle, firmware);
  const rotors = mixing.motorOrder.map((rotor) => ({ ...vehicle.rotors[rotor], maxThrust: units[rotor] }));
  return { ok: true, response: mixerResponse(rotors, 'factors' in mixing ? mixing.factors : px4Mixer(mixing.rotors)) };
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
