import { SEA_LEVEL_DENSITY } from '../../aero/index.ts';
import { wholeNumberOption } from '../../common/index.ts';
import { clamp } from '../../math/index.ts';
import { openCircuitVoltage } from '../../propulsion/index.ts';
import type { Aircraft } from '../../structure/index.ts';
import { weightOf, type Vehicle } from '../../vehicle/index.ts';
import { isFullyActuated, isReversible } from '../computed-mixer.ts';
import { FLOOR_SHARE, floorWarnings, limitHover, throttleCap, whenCharged } from '../hover-share.ts';
import { mixerResponse, roundTo } from '../mixer.ts';
import { allocatorOption, autopilotOf } from '../settings.ts';
import {
  leanLimitOf,
  NO_BATTERY,
  versionOf,
  versionWarnings,
  type Resolved,
  type SetupBasics,
} from '../setup-basics.ts';
import { ARDUPILOT_SPIN_RANGE, curveNote, thrustCurve, type CommandRange } from '../thrust-curve.ts';
import type { Refusal, StockFrameName } from '../warnings.ts';
import { ardupilotAirframe, type ArdupilotAirframe } from './airframe.ts';
import { MOST_ARDUPILOT_MOTORS } from './matrix.ts';

/** How ArduPilot is told of the frame. */
export type ArdupilotFrame =
  /** `stock` is null where the factors are in a script. */
  | { kind: 'matrix'; stock: StockFrameName | null }
  | { kind: 'six-axis'; reversible: boolean[] }
  | { kind: 'tricopter'; limitDeg: number };

export interface ArdupilotSetup extends SetupBasics {
  firmware: 'ardupilot';
  frame: ArdupilotFrame;
  /** In motor order: [throttle, roll, pitch, yaw], and on the six-axis frame also [forward, right]. */
  factors: number[][];
  testOrder: number[];
  /** `MOT_YAW_HEADROOM`, in thousandths. The six-axis frame takes it as the dead zone of a reversing motor. */
  yawHeadroom: number;
  /** `MOT_THST_EXPO`. */
  expo: number;
  /** `MOT_SPIN_MIN` and `MOT_SPIN_MAX`: the commands of a mixer output of 0 and 1. A reversible motor starts at 0. */
  spinRange: CommandRange;
  /** `MOT_SPIN_ARM`. */
  spinArm: number;
  /** Resting voltages of the whole pack, between which the thrust is compensated. */
  battery: { fullV: number; emptyV: number; capacityMah: number } | null;
}

export const ARDUPILOT_YAW_HEADROOM = wholeNumberOption(
  'yawHeadroom',
  'Yaw headroom',
  [0, 200, 500],
  'MOT_YAW_HEADROOM: thousandths of full yaw that are kept even at the cost of roll and pitch. The six-axis frame takes it as the dead zone of a reversing motor, and has 0 unless another is chosen.',
);

/** Undefined where the design leaves it to the frame. */
export const askedYawHeadroom = (design: Aircraft): number | undefined =>
  autopilotOf(design).ardupilotYawHeadroom ??
  (allocatorOption(design, 'ardupilot', ARDUPILOT_YAW_HEADROOM) as number | undefined);

/** ArduPilot divides every input of its mixer by this, so its hover thrust and its gains are those of sea level. */
export function densityRatio({ air }: Vehicle): number {
  const ratio = air.density / SEA_LEVEL_DENSITY;
  return ratio > 0.3 && ratio < 1.5 ? clamp(ratio, 0.5, 1.25) : 1;
}

/** Few ESCs run a motor smoothly below this. */
const LOWEST_SPIN_MIN = 0.05;

/** ArduPilot compensates for sag, so its hover thrust is a share of what a full battery gives. */
function chargedHoverShare(
  vehicle: Vehicle,
  { motorOrder, factors }: Pick<ArdupilotSetup, 'motorOrder' | 'factors'>,
): number {
  const { rotors } = whenCharged(vehicle);
  const [lift] = mixerResponse(
    motorOrder.map((rotor) => rotors[rotor]),
    factors,
  )[0];
  return weightOf(vehicle) / lift;
}

/** The share of the weight that the motors lift at this `MOT_SPIN_MIN`. */
export function ardupilotIdleShare(vehicle: Vehicle, setup: ArdupilotSetup, spinMin: number): number {
  if (setup.frame.kind === 'six-axis' && setup.frame.reversible.every(Boolean)) return 0;
  return thrustCurve(vehicle, [spinMin, 1]).span[0] / chargedHoverShare(vehicle, setup);
}

export function ardupilotSetup(vehicle: Vehicle): Resolved<ArdupilotSetup> | Refusal {
  const airframe = ardupilotAirframe(vehicle);
  if (!airframe.ok) return airframe;
  const { design, rotors, powertrain } = vehicle;
  const { motorOrder, factors, testOrder } = airframe;
  const { battery } = powertrain;
  const share = chargedHoverShare(vehicle, airframe);

  const [usualMin, usualMax] = ARDUPILOT_SPIN_RANGE;
  const spinMax = Math.min(usualMax, throttleCap(vehicle));
  const reverses = airframe.kind === 'six-axis' && rotors.some(isReversible);
  const fromRest = reverses && rotors.every(isReversible);
  let spinMin = usualMin;
  const curveFrom = (least: number) => thrustCurve(vehicle, [fromRest ? 0 : least, spinMax]);
  let curve = curveFrom(spinMin);
  while (curve.span[0] > FLOOR_SHARE * share && spinMin > LOWEST_SPIN_MIN) {
    spinMin = roundTo(spinMin - 0.01, 2);
    curve = curveFrom(spinMin);
  }
  const [least, most] = curve.span;
  const hover = limitHover(
    Math.max(0, (densityRatio(vehicle) * (share - least)) / (most - least)),
    'MOT_THST_HOVER',
    0.125,
    0.6875,
  );

  const tilt = leanLimitOf(design, 'ardupilot');
  const setup: ArdupilotSetup = {
    firmware: 'ardupilot',
    ...versionOf(design, 'ardupilot'),
    motorOrder,
    frame: frameOf(vehicle, airframe),
    factors,
    testOrder,
    yawHeadroom: askedYawHeadroom(design) ?? (reverses ? 0 : Number(ARDUPILOT_YAW_HEADROOM.default)),
    expo: curve.expo,
    spinRange: [spinMin, spinMax],
    spinArm: roundTo(Math.min(0.1, spinMin - 0.01), 2),
    hoverThrottle: hover.value,
    maxTiltDeg: tilt.maxTiltDeg,
    battery: battery && {
      fullV: roundTo(openCircuitVoltage(battery, 1), 2),
      emptyV: roundTo(openCircuitVoltage(battery, 0), 2),
      capacityMah: Math.round(battery.capacity / 3.6),
    },
  };
  const warnings = [
    ...airframe.warnings,
    ...hover.warnings,
    ...tilt.warnings,
    ...floorWarnings('MOT_SPIN_MIN', spinMin, usualMin, least / share),
    curveNote('MOT_THST_EXPO', curve),
    ...versionWarnings(design, 'ardupilot', setup),
  ];
  if (!battery) warnings.push(NO_BATTERY);
  if (rotors.length > MOST_ARDUPILOT_MOTORS)
    warnings.push({
      code: 'needs-version',
      severity: 'caution',
      figures: { firmware: 'ardupilot', version: '4.7', what: 'motors' },
    });
  if (airframe.kind === 'matrix' && !airframe.stock && isFullyActuated(vehicle))
    warnings.push({ code: 'six-axis-possible', severity: 'note', figures: {} });
  return { ok: true, setup, warnings };
}

function frameOf({ rotors }: Vehicle, airframe: ArdupilotAirframe): ArdupilotFrame {
  if (airframe.kind === 'tricopter') return { kind: 'tricopter', limitDeg: airframe.limitDeg };
  if (airframe.kind === 'six-axis')
    return { kind: 'six-axis', reversible: airframe.motorOrder.map((rotor) => isReversible(rotors[rotor])) };
  const { stock } = airframe;
  return {
    kind: 'matrix',
    stock: stock && { name: stock.name, frameClass: stock.frameClass, frameType: stock.frameType },
  };
}
