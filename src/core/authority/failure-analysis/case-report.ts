import { InputError } from '../../common/index.ts';
import { hoverPerformance, thrustResponse } from '../../propulsion/index.ts';
import { leanOf, type Lean } from '../tilt/lean.ts';
import { authorityOf, hoverTrim, wrenchOf, type Health, type Vehicle } from '../../vehicle/index.ts';
import { hoverAcai } from '../acai.ts';
import { centreOfMassLimits, type CentreOfMassLimits } from './centre-of-mass.ts';
import { diagnose, type Diagnosis } from '../controllability/diagnosis.ts';
import { degreeOfControllability } from '../degree-of-controllability/doc.ts';
import { fragilityOf, type BuildTolerance, type Fragility } from './fragility.ts';
import { atEachLevel, axisMargins, holds, lowestVoltage, type AxisMargins, type Level } from '../margins.ts';
import { greatestExtraPayload, payloadOf, spareWithin, withExtraPayload } from './payload.ts';
import { analysisOf, DEFAULT_POSITION_TOLERANCE, DEFAULT_THRUST_TOLERANCE } from '../settings.ts';
import { stoppedRotors } from '../failures.ts';

/** The hover that is left. */
export interface CaseTrim {
  /** Commanded, per rotor. */
  thrustsN: number[];
  /** Per rotor, up to 1. On an ideal propulsor it is the share of the greatest thrust. */
  throttles: number[];
  /** At each ESC's input; null with ideal propulsors, as are power and time. */
  currentsA: number[] | null;
  /** In each motor's leads. At part throttle it is the greater, and the ratings of motor and ESC apply to it. */
  motorCurrentsA: number[] | null;
  /** The rotor with the greatest throttle, numbered from 1. */
  hardest: {
    rotor: number;
    throttle: number;
    currentA: number | null;
    motorCurrentA: number | null;
    overCurrentLimit: boolean;
  };
  powerW: number | null;
  /** From a full battery to the reserve. */
  timeMin: number | null;
  /** What is left unbalanced when yaw is given up. */
  yawTorqueNm: number;
  /** Against the side force that tilted rotors leave. */
  lean: Lean;
}

/** Each is null where no mass, or not even a full battery, gives that level of control. */
export interface LoadLimits {
  /** All-up. */
  massKg: number | null;
  /** See `withExtraPayload`; negative when that much must come off. */
  extraPayloadKg: number | null;
  /** The design's payloads and the extra together. */
  payloadKg: number | null;
  /** The extra, but no more than the sound vehicle has to spare: what may be loaded. */
  sparePayloadKg: number | null;
  /** Open-circuit, of the whole battery. Also null with ideal propulsors. */
  voltageV: number | null;
}

export interface CaseReport extends Diagnosis {
  /** The rotors that have stopped, numbered from 1. */
  rotors: number[];
  acai: number;
  /** The same index with the yaw row dropped. */
  acaiWithoutYaw: number;
  doc: number;
  fragile: boolean;
  fragility: Fragility;
  /** Null when control is lost, as are the centre-of-mass limits and the accelerations. */
  trim: CaseTrim | null;
  /** Where each verdict stops holding, whichever the case has now. */
  limits: Record<Level, LoadLimits>;
  centreOfMassM: CentreOfMassLimits | null;
  accelerations: AxisMargins | null;
}

/** Checks rotor numbers, which count from 1, and returns `wear` with those rotors stopped. */
export function healthOf({ rotors }: Vehicle, stopped: readonly number[], wear?: Health): number[] {
  const absent = stopped.find((rotor) => !Number.isInteger(rotor) || rotor < 1 || rotor > rotors.length);
  if (absent !== undefined) {
    throw new InputError(`failed rotors: there is no rotor ${absent}; this design's are 1 to ${rotors.length}`);
  }
  if (wear && wear.length !== rotors.length) {
    throw new InputError(`health: needs one value for each of the ${rotors.length} rotors, not ${wear.length}`);
  }
  return rotors.map((_, index) => (stopped.includes(index + 1) ? 0 : (wear?.[index] ?? 1)));
}

export const buildToleranceOf = ({ design }: Vehicle): BuildTolerance => ({
  position: analysisOf(design).positionToleranceM ?? DEFAULT_POSITION_TOLERANCE,
  thrust: analysisOf(design).thrustTolerance ?? DEFAULT_THRUST_TOLERANCE,
});

/** All that is known of the vehicle with its rotors at `health`. */
export function caseReport(vehicle: Vehicle, health: Health): CaseReport {
  const diagnosis = diagnose(vehicle, health);
  const level = diagnosis.verdict === 'lost' ? null : diagnosis.verdict;
  const fragility = fragilityOf(vehicle, health, buildToleranceOf(vehicle));
  return {
    rotors: stoppedRotors(health),
    ...diagnosis,
    acai: hoverAcai(vehicle, health).value,
    acaiWithoutYaw: hoverAcai(vehicle, health, 3).value,
    doc: degreeOfControllability(vehicle, { health }).value,
    fragile: fragility.worse !== null || fragility.better !== null,
    fragility,
    trim: level && caseTrim(vehicle, health),
    limits: atEachLevel((each) => loadLimits(vehicle, health, each)),
    centreOfMassM: level && centreOfMassLimits(vehicle, health, level),
    accelerations: level && axisMargins(vehicle, health, level),
  };
}

function loadLimits(vehicle: Vehicle, health: Health, level: Level): LoadLimits {
  const extra = greatestExtraPayload(vehicle, health, level);
  return {
    massKg: extra === null ? null : withExtraPayload(vehicle, extra).mass,
    extraPayloadKg: extra,
    payloadKg: extra === null ? null : payloadOf(vehicle) + extra,
    sparePayloadKg: spareWithin(vehicle, extra),
    voltageV: lowestVoltage(vehicle, health, level),
  };
}

/**
 * Yaw is balanced even on the very edge of control, since an autopilot will go on trying to, provided that the rotors
 * which that leaves turning can still hold the vehicle upright.
 */
function caseTrim(vehicle: Vehicle, health: Health): CaseTrim | null {
  const withYaw = hoverTrim(vehicle, health);
  const turning = health.map((share, index) =>
    withYaw?.thrusts[index] || vehicle.rotors[index].minThrust < 0 ? share : 0,
  );
  const balanced = withYaw !== null && holds(vehicle, turning, 'no-yaw');
  const trim = balanced ? withYaw : hoverTrim(vehicle, health, 3);
  if (!trim) return null;
  const { drives } = vehicle.powertrain;
  const hover = hoverPerformance(vehicle, trim.thrusts);
  const throttles = trim.thrusts.map((thrust, index) =>
    thrust === 0 ? 0 : (hover?.rotors[index] ?? thrustResponse(drives[index], thrust)).throttle,
  );
  const greatest = Math.max(...throttles.map(Math.abs));
  const hardest = throttles.findIndex((throttle) => Math.abs(throttle) >= greatest - 1e-9);
  const overLimit = (index: number): boolean => (hover?.rotors[index].motorCurrentA ?? 0) > drives[index].maxCurrent;
  return {
    thrustsN: trim.thrusts,
    throttles,
    currentsA: hover && hover.rotors.map(({ currentA }) => currentA),
    motorCurrentsA: hover && hover.rotors.map(({ motorCurrentA }) => motorCurrentA),
    hardest: {
      rotor: hardest + 1,
      throttle: throttles[hardest],
      currentA: hover && hover.rotors[hardest].currentA,
      motorCurrentA: hover && hover.rotors[hardest].motorCurrentA,
      overCurrentLimit: overLimit(hardest),
    },
    powerW: hover && hover.powerW,
    timeMin: hover && hover.timeMin,
    yawTorqueNm: balanced ? 0 : wrenchOf(authorityOf(vehicle, health), trim.forces)[3],
    lean: leanOf(vehicle, trim, health),
  };
}
