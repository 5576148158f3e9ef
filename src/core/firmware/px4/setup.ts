import { clamp, sum } from '../../math/index.ts';
import type { BatteryModel } from '../../parts/index.ts';
import { openCircuitVoltage } from '../../propulsion/index.ts';
import type { Aircraft } from '../../structure/index.ts';
import type { Vehicle } from '../../vehicle/index.ts';
import { isReversible, reverseShare } from '../computed-mixer.ts';
import {
  capWarnings,
  FLOOR_SHARE,
  floorWarnings,
  hoverCommands,
  limitHover,
  throttleCap,
  whenCharged,
} from '../hover-share.ts';
import { roundTo } from '../mixer.ts';
import { allocatorOption, autopilotOf, type PX4_AIRMODES } from '../settings.ts';
import {
  leanLimitOf,
  NO_BATTERY,
  versionOf,
  versionWarnings,
  type Resolved,
  type SetupBasics,
} from '../setup-basics.ts';
import { afterExpo, curveNote, thrustCurve } from '../thrust-curve.ts';
import type { ExportWarning, Refusal } from '../warnings.ts';
import { px4Airframe, type Px4Tilt } from './airframe.ts';
import { px4Detection, type Px4Detection } from './detection.ts';
import { px4Method } from './geometry.ts';
import type { Px4Rotor } from './inverse.ts';
import { PX4_AIRMODE, PX4_FAILURE, PX4_METHOD, PX4_SLEW_TIME } from './options.ts';

/** What PX4 does once it has found a motor dead. */
export type Px4Failure = 'ignore' | 'remove' | 'stop-opposite' | 'reverse-opposite';

export interface Px4Setup extends SetupBasics {
  firmware: 'px4';
  /** In motor order. */
  rotors: Px4Rotor[];
  tilts: Px4Tilt[];
  /** The common factors on every CT and every KM, which cancel in PX4's normalisation. */
  ctScale: number;
  kmScale: number;
  /** `CA_METHOD`: 0 is the pseudo-inverse, clipped; 1 and 2 are sequential desaturation. */
  method: 0 | 1 | 2;
  airmode: (typeof PX4_AIRMODES)[number];
  /** `CA_Rn_SLEW` [s]; 0 is no limit. */
  slewTime: number;
  /** As this version does it on this many rotors. */
  failure: Px4Failure;
  /** `CA_REV_THR_FRAC`; null unless the opposite motor reverses. */
  reverseShare: number | null;
  /** Null where a dead motor is never found. */
  detection: Px4Detection | null;
  /** `THR_MDL_FAC`. */
  expo: number;
  /** `MPC_THR_MIN` and `MPC_MANTHR_MIN`: the least collective when PX4 holds the height, and when the pilot does. */
  leastThrottle: number;
  leastManualThrottle: number;
  /** `MPC_THR_MAX`: the collective at the design's throttle cap. */
  greatestThrottle: number;
  /** Voltages and resistance are per cell. */
  battery: { cells: number; capacityMah: number; chargedV: number; emptyV: number; resistanceOhm: number } | null;
}

const MOST_CELLS = 16;
const LEAST_THROTTLE = { usual: 0.12, lowest: 0.05, usualManual: 0.08 };

/** What the design asks for, whether or not its version can do it. */
export function askedFailure(design: Aircraft): Px4Failure {
  const { px4RemovesFailedMotor: removes, px4ReversesOpposite: reverses } = autopilotOf(design);
  if (removes === false) return 'ignore';
  if (reverses) return 'reverse-opposite';
  const option = (allocatorOption(design, 'px4', PX4_FAILURE) ?? 'ignore') as Px4Failure;
  return removes && option === 'ignore' ? 'remove' : option;
}

export const askedAirmode = (design: Aircraft): Px4Setup['airmode'] =>
  autopilotOf(design).px4Airmode ?? ((allocatorOption(design, 'px4', PX4_AIRMODE) ?? 'off') as Px4Setup['airmode']);

/** What a value of `CA_FAILURE_MODE` does. */
export function failureOfMode(mode: number, version: string, motors: number): Px4Failure {
  if (mode === 0 || (mode === 2 && version !== 'main')) return 'ignore';
  if (version !== 'main' || motors !== 6) return 'remove';
  return mode === 2 ? 'reverse-opposite' : 'stop-opposite';
}

/** PX4 scales its thrust column to a mean of 1, so the setpoint in hover is the mean command. */
export const px4HoverThrottle = (vehicle: Vehicle, greatestThrottle: number): number =>
  (greatestThrottle * sum(hoverCommands(vehicle))) / vehicle.rotors.length;

export function px4Setup(vehicle: Vehicle): Resolved<Px4Setup> | Refusal {
  const airframe = px4Airframe(vehicle);
  if (!airframe.ok) return airframe;
  const { design } = vehicle;
  const { motorOrder, rotors, tilts, ctScale, kmScale } = airframe;
  const version = versionOf(design, 'px4', askedFailure(design).endsWith('opposite') ? 'main' : undefined);
  const curve = thrustCurve(vehicle);
  const cap = throttleCap(vehicle);
  const greatestThrottle = roundTo(vehicle.powertrain.drives[0].linear ? cap : afterExpo(curve.expo, cap), 3);
  const [share, charged] = [vehicle, whenCharged(vehicle)].map((state) => px4HoverThrottle(state, greatestThrottle));
  const hover = limitHover(share, 'MPC_THR_HOVER', 0.1, 0.8);
  const leastThrottle = clamp(roundTo(FLOOR_SHARE * charged, 2), LEAST_THROTTLE.lowest, LEAST_THROTTLE.usual);
  const { warnings: failureWarnings, ...failure } = failureHandling(vehicle, curve.expo, version);
  const { battery } = vehicle.powertrain;
  const method = allocatorOption(design, 'px4', PX4_METHOD);
  const tilt = leanLimitOf(design, 'px4');
  const setup: Px4Setup = {
    firmware: 'px4',
    ...version,
    motorOrder,
    rotors,
    tilts,
    ctScale,
    kmScale,
    method: method === 'sequential' ? 1 : method === 'pseudo-inverse' ? 0 : px4Method(vehicle),
    airmode: askedAirmode(design),
    slewTime: Number(allocatorOption(design, 'px4', PX4_SLEW_TIME) ?? 0),
    ...failure,
    expo: curve.expo,
    hoverThrottle: hover.value,
    leastThrottle,
    leastManualThrottle: Math.min(LEAST_THROTTLE.usualManual, roundTo(FLOOR_SHARE * charged, 2)),
    greatestThrottle,
    maxTiltDeg: tilt.maxTiltDeg,
    battery: battery && battery.cells <= MOST_CELLS ? batteryOf(battery) : null,
  };
  const warnings = [
    ...airframe.warnings,
    ...hover.warnings,
    ...tilt.warnings,
    ...capWarnings('MPC_THR_MAX', cap),
    // A lower collective changes nothing in how the motors start, so only too high a floor is worth a word.
    ...floorWarnings('MPC_THR_MIN', leastThrottle, 0, leastThrottle / charged),
    ...failureWarnings,
    curveNote('THR_MDL_FAC', curve),
    ...versionWarnings(design, 'px4', setup),
  ];
  if (!battery) warnings.push(NO_BATTERY);
  else if (!setup.battery)
    warnings.push({
      code: 'battery-not-written',
      severity: 'caution',
      figures: { mostCells: MOST_CELLS, cells: battery.cells },
    });
  return { ok: true, setup, warnings };
}

function failureHandling(
  vehicle: Vehicle,
  expo: number,
  version: Pick<SetupBasics, 'version' | 'versionNamed'>,
): Pick<Px4Setup, 'failure' | 'reverseShare' | 'detection'> & { warnings: ExportWarning[] } {
  const { rotors, design } = vehicle;
  const asked = askedFailure(design);
  if (asked === 'ignore') {
    const countedOn = (allocatorOption(design, 'px4', PX4_FAILURE) ?? 'ignore') !== 'ignore';
    const warning: ExportWarning = {
      code: 'failure-not-handled',
      severity: countedOn ? 'caution' : 'note',
      figures: { countedOn },
    };
    return { failure: asked, reverseShare: null, detection: null, warnings: rotors.length > 4 ? [warning] : [] };
  }
  const { detection, warnings } = px4Detection(vehicle, expo, version);
  const cause =
    rotors.length !== 6
      ? 'rotor-count'
      : version.version !== 'main'
        ? 'version'
        : rotors.every(isReversible)
          ? null
          : 'one-way';
  const reverses = asked === 'reverse-opposite' && !cause;
  const failure = failureOfMode(reverses ? 2 : 1, version.version, rotors.length);
  if (asked === 'reverse-opposite' && cause)
    warnings.push({ code: 'opposite-not-reversed', severity: 'caution', figures: { cause } });
  if (failure !== 'remove' && !version.versionNamed)
    warnings.push({
      code: 'needs-version',
      severity: 'caution',
      figures: { firmware: 'px4', version: 'main', what: 'opposite-motor' },
    });
  if (detection && (detection.band ?? detection.undercurrent)) {
    const figures = { stopsOpposite: failure === 'stop-opposite', delayS: detection.delayS };
    warnings.push({ code: 'failure-detection', severity: 'note', figures });
  }
  const share = reverses ? clamp(roundTo(Math.min(...rotors.map(reverseShare)), 2), 0.1, 1) : null;
  return { failure, reverseShare: share, detection, warnings };
}

/** As in PX4's defaults, "full" is a little below the charged voltage, and "empty" has 5 % left. */
function batteryOf(battery: BatteryModel): Px4Setup['battery'] {
  const { cells, capacity, resistance } = battery;
  return {
    cells,
    capacityMah: Math.round(capacity / 3.6),
    chargedV: roundTo(openCircuitVoltage(battery, 1) / cells - 0.15, 2),
    emptyV: roundTo(openCircuitVoltage(battery, 0.05) / cells, 2),
    resistanceOhm: Math.min(0.2, roundTo(resistance / cells, 5)),
  };
}
