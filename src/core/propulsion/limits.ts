/** The numbers behind the warnings, without their words, so that a search can test a million combinations. */
import { speedOfSound } from '../aero/index.ts';
import { openCircuitVoltage } from './battery.ts';
import type { BatteryModel, ElectricPropulsor } from '../parts/index.ts';
import { fullThrottleState, stateAt, type ElectricPowertrain, type FlightState } from './flight-state.ts';
import { busVoltageAt } from './drive.ts';
import type { OperatingPoint } from './operating-point.ts';
import type { DriveModel } from './drive-model.ts';

/** Hover is judged on a pack at its reserve, where it draws the most current; full throttle on a full pack. */
export type Regime = 'hover' | 'full-throttle';

export type LimitCode =
  | 'motor-current'
  | 'motor-power'
  | 'motor-temperature'
  | 'esc-current'
  | 'tip-speed'
  | 'propeller-overspeed'
  | 'battery-current';

/** Past `caution` a part has no margin; past `danger` it will fail. Infinity where there is no such limit. */
export interface Limit {
  code: LimitCode;
  value: number;
  caution: number;
  danger: number;
}

/** Below these ratios of thrust to weight, a vehicle is sluggish, and cannot be flown safely. */
export const THRUST_TO_WEIGHT = { caution: 1.6, danger: 1.2 };
/** Motors are rated for a minute or more, so a burst may pass the rating by this much. */
const MOTOR_BURST = 1.2;
/** Further room for a motor limit that is only an estimate. */
const ESTIMATE_ROOM = 1.35;
/** Held for a whole flight, this share of a rating leaves nothing for gusts or a hot day. */
const HOVER_CAUTION = 0.8;
/** Common magnets weaken for good from about 120 °C. */
export const TEMPERATURE = { caution: 90, danger: 120 };
const TIP_MACH = { caution: 0.7, danger: 0.9 };

type Parts = Pick<ElectricPropulsor, 'motor' | 'esc'>;

/**
 * A propeller's speed over the greatest that it may have, for its own sake or for its thrust's. The thrust is that of the
 * blades alone: a shroud carries its own share, and a partner's wash eases them only while it lasts.
 */
export function overspeed(model: DriveModel, { rpm, thrustN }: Pick<OperatingPoint, 'rpm' | 'thrustN'>): number {
  const limits = model.propellerLimits;
  return Math.max(Math.abs(rpm) / limits.rpm, Math.sqrt(Math.abs(thrustN) / model.thrustFactor / limits.thrust));
}

export function rotorLimits(
  { motor, esc = {} }: Parts,
  model: DriveModel,
  point: OperatingPoint,
  regime: Regime,
): Limit[] {
  const hover = regime === 'hover';
  const rated = (code: LimitCode, value: number, continuous = Infinity, burst = Infinity, room = 1): Limit =>
    hover
      ? { code, value, caution: HOVER_CAUTION * continuous, danger: room * Math.min(continuous, burst) }
      : { code, value, caution: continuous, danger: room * burst };
  const { maxCurrent } = model.motor;
  const { maxPowerW = Infinity } = motor;
  const tipSpeed = (Math.abs(point.rpm) * Math.PI * model.propeller.diameter) / 60;
  const room = motor.maxCurrentA ? 1 : ESTIMATE_ROOM;
  return [
    rated('motor-current', point.motorCurrentA, maxCurrent, MOTOR_BURST * maxCurrent, room),
    rated('motor-power', point.powerW, maxPowerW, MOTOR_BURST * maxPowerW),
    rated('esc-current', point.motorCurrentA, esc.continuousCurrentA, model.escCurrentLimit),
    { code: 'propeller-overspeed', value: overspeed(model, point), caution: 1, danger: hover ? 1 : Infinity },
    hover
      ? { code: 'motor-temperature', value: point.motorTemperatureC, ...TEMPERATURE }
      : { code: 'tip-speed', value: tipSpeed / speedOfSound(model.air), ...TIP_MACH },
  ];
}

export function batteryLimit(battery: BatteryModel, value: number, regime: Regime): Limit {
  const burst = battery.burstCurrent ?? Infinity;
  const continuous = battery.maxCurrent ?? burst;
  return regime === 'hover'
    ? { code: 'battery-current', value, caution: HOVER_CAUTION * continuous, danger: continuous }
    : { code: 'battery-current', value, caution: continuous, danger: burst };
}

export const isDangerous = ({ value, danger }: Limit): boolean => value > danger;

/** Each limit with its rotor's index, which is null for the battery's. */
export function limitsOf(
  { drives, battery }: ElectricPowertrain,
  state: FlightState,
  regime: Regime,
): (Limit & { rotor: number | null })[] {
  const ofRotors = drives.flatMap(({ propulsor, model }, rotor) =>
    rotorLimits(propulsor, model, state.rotors[rotor], regime).map((limit) => ({ ...limit, rotor })),
  );
  return [...ofRotors, { ...batteryLimit(battery, state.currentA, regime), rotor: null }];
}

/** The state in which each regime is judged. */
export const tiredHover = (powertrain: ElectricPowertrain, thrusts: ArrayLike<number>): FlightState =>
  stateAt(powertrain, thrusts, openCircuitVoltage(powertrain.battery, powertrain.reserve));
export const freshFullThrottle = (powertrain: ElectricPowertrain): FlightState =>
  fullThrottleState(powertrain, openCircuitVoltage(powertrain.battery, 1));

/** With every rotor at full throttle, on a half-full pack [V]. Below its cut-off, not all of the thrust can be used. */
export const saggedVoltage = ({ drives: [drive] }: ElectricPowertrain): number => busVoltageAt(drive, drive.maxThrust);

/** The last few percent are past use on any pack, so landing there does not count as running out of throttle. */
export const SPENT_CHARGE = 0.05;

/** Whether a hover that has to end at `endCharge` ends before the reserve. */
export const endsEarly = (endCharge: number, reserve: number): boolean => endCharge > Math.max(reserve, SPENT_CHARGE);

export type CellProblem = 'motor-over' | 'motor-under' | 'esc-over' | 'esc-under';

/** All are dangers but `motor-under`, which only costs thrust. */
export function cellProblems({ motor, esc = {} }: Parts, battery: BatteryModel): CellProblem[] {
  const { cells } = battery;
  const problems: CellProblem[] = [];
  if (cells > (motor.cellsMax ?? Infinity)) problems.push('motor-over');
  if (cells < (motor.cellsMin ?? 0)) problems.push('motor-under');
  const overVoltage = openCircuitVoltage(battery, 1) > (esc.maxVoltageV ?? Infinity) + 1e-9;
  if (overVoltage || cells > (esc.cellsMax ?? Infinity)) problems.push('esc-over');
  if (cells < (esc.cellsMin ?? 0)) problems.push('esc-under');
  return problems;
}

/** Of a motor as a whole, between copper's and aluminium's [J/(kg K)]. */
const SPECIFIC_HEAT = 500;

/** From the air's temperature to the dangerous one [s], at a loss that would settle at `settledC`; null if never. */
export function overheatTime({ motor, air, thermalResistance }: DriveModel, settledC: number): number | null {
  if (settledC <= TEMPERATURE.danger) return null;
  const timeConstant = thermalResistance * SPECIFIC_HEAT * motor.mass;
  return timeConstant * Math.log((settledC - air.temperatureC) / (settledC - TEMPERATURE.danger));
}
