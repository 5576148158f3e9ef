import { InputError } from '../common/errors.ts';
import type { Air } from '../aero/atmosphere.ts';
import {
  DEFAULT_RESERVE,
  loadedVoltage,
  MID_CHARGE,
  openCircuitVoltage,
  prepareBattery,
  type BatteryModel,
} from './battery.ts';
import { pairOperatingPoint, type OperatingPoint } from './operating-point.ts';
import { preparePair, type Pair } from './pair.ts';
import type { Battery, ElectricPropulsor, IdealPropulsor, Operation, Propulsor } from '../parts/schema.ts';
import { demandAt, emptyDemand, fullThrottleSpeed, motorCurrent, speedFor, thrustAt } from './steady.ts';

/** Everything that the powertrain is built from. */
export interface PowertrainParts {
  propulsors: Record<string, Propulsor>;
  /** In rotor order. `thrustFactor` scales the thrust at a given speed and torque, for a coaxial pair. */
  rotors: { propulsor: string; thrustFactor: number; reverseThrustRatio?: number }[];
  battery?: Battery;
  operation?: Operation;
  air: Air;
  /** Open-circuit voltage of the whole battery [V], to analyse another state of charge than half. */
  batteryVoltage?: number;
}

/** The battery as one drive sees it while all the rotors speed up and slow down together. */
export interface Supply {
  /** [V] */
  openCircuitVoltage: number;
  /** [Ω] */
  resistance: number;
  /** The current of all the drives over this one's. */
  share: number;
  /** [W] */
  accessoryPower: number;
}

/** One rotor's motor, propeller and ESC, reduced to what the rigid body sees. */
export interface Drive {
  /** Static thrust with every rotor at full throttle [N]. */
  maxThrust: number;
  /** Reaction torque per unit of thrust [m]. */
  torqueRatio: number;
  /** Of motor, propeller and ESC together [kg]. */
  mass: number;
  /** Of the propeller [m]; null when an ideal propulsor does not state it. */
  diameter: number | null;
  /** Thrust backwards over thrust forwards at the same speed; 0 on a rotor that cannot reverse. */
  reverseThrustRatio: number;
  propulsor: Propulsor;
  /** Null on an ideal propulsor. */
  electric: { pair: Pair; supply: Supply } | null;
}

/** Plain data, so that it crosses to a worker. Rotors that are alike share one `Drive` object. */
export interface Powertrain {
  /** In rotor order. */
  drives: Drive[];
  /** Of all packs together [kg]. */
  batteryMass: number;
  battery: BatteryModel | null;
  /** The open-circuit voltage that `maxThrust` holds for [V]; null without a battery. */
  batteryVoltage: number | null;
  /** The share of the capacity that is left at landing. */
  reserve: number;
  /** [W] */
  accessoryPower: number;
}

/** A rotor's thrust response about a steady thrust: τ d(ΔT)/dt = -ΔT + thrustPerThrottle · Δthrottle. */
export interface ThrustResponse {
  /** [s] */
  timeConstant: number;
  /** [N] */
  thrustPerThrottle: number;
  /** The steady throttle, up to 1; negative in reverse. */
  throttle: number;
}

/** Where prepared parts come from. A search passes one that remembers them, and gets the very same numbers. */
export interface Preparer {
  pair(propulsor: ElectricPropulsor, air: Air, thrustFactor: number): Pair;
  battery(battery: Battery): BatteryModel;
}

const AFRESH: Preparer = { pair: preparePair, battery: prepareBattery };

/** Rotors that are alike. */
export interface PairGroup {
  pair: Pair;
  count: number;
}

export function resolvePowertrain(parts: PowertrainParts, prepare: Preparer = AFRESH): Powertrain {
  const { rotors, operation } = parts;
  const battery = parts.battery ? prepare.battery(parts.battery) : null;
  const batteryVoltage = battery && (parts.batteryVoltage ?? openCircuitVoltage(battery, MID_CHARGE));
  const accessoryPower = operation?.accessoryPowerW ?? 0;
  const firstAlike = rotors.map((rotor) =>
    rotors.findIndex(
      (other) =>
        other.propulsor === rotor.propulsor &&
        other.thrustFactor === rotor.thrustFactor &&
        other.reverseThrustRatio === rotor.reverseThrustRatio,
    ),
  );
  const kinds: Drive[] = [];
  const groups: (PairGroup & { first: number })[] = [];
  rotors.forEach(({ propulsor: key, thrustFactor, reverseThrustRatio = 0 }, first) => {
    if (firstAlike[first] !== first) return;
    const propulsor = parts.propulsors[key];
    if (propulsor.kind === 'ideal') kinds[first] = idealDrive(propulsor, thrustFactor, reverseThrustRatio);
    else {
      const count = firstAlike.filter((index) => index === first).length;
      groups.push({ pair: prepare.pair(propulsor, parts.air, thrustFactor), count, first });
    }
  });
  if (groups.length > 0) {
    if (!battery || batteryVoltage === null)
      throw new InputError('battery: is missing; an electric propulsor needs one');
    const full = fullThrottle(groups, batteryVoltage, battery.resistance, accessoryPower);
    groups.forEach(({ pair, first }, index) => {
      const { propulsor, reverseThrustRatio = 0 } = rotors[first];
      const speed = full.speeds[index];
      if (!(speed > 0)) {
        throw new InputError(
          `propulsors.${propulsor}: the battery cannot turn this motor; check the resistances, the no-load current and the accessory power`,
        );
      }
      const share = full.current / full.currents[index];
      const supply = { openCircuitVoltage: batteryVoltage, resistance: battery.resistance, share, accessoryPower };
      kinds[first] = {
        maxThrust: thrustAt(pair, speed),
        torqueRatio: torqueRatioAt(pair, speed * Math.SQRT1_2),
        mass: pair.mass,
        diameter: pair.propeller.diameter,
        reverseThrustRatio,
        propulsor: parts.propulsors[propulsor],
        electric: { pair, supply },
      };
    });
  }
  return {
    drives: firstAlike.map((first) => kinds[first]),
    batteryMass: battery?.mass ?? 0,
    battery,
    batteryVoltage,
    reserve: operation?.reserveFraction ?? DEFAULT_RESERVE,
    accessoryPower,
  };
}

function idealDrive(propulsor: IdealPropulsor, thrustFactor: number, reverseThrustRatio: number): Drive {
  return {
    maxThrust: propulsor.maxThrustN * thrustFactor,
    torqueRatio: propulsor.torqueRatioM / thrustFactor,
    mass: propulsor.massKg ?? 0,
    diameter: propulsor.diameterM ?? null,
    reverseThrustRatio,
    propulsor,
    electric: null,
  };
}

const demand = emptyDemand();

const torqueRatioAt = (pair: Pair, speed: number): number =>
  demandAt(pair, speed, demand).torque / thrustAt(pair, speed);

/** Every rotor at full throttle on one battery. */
export interface FullThrottle {
  /** For each group [rad/s]. */
  speeds: number[];
  /** Of one rotor of each group [A]. */
  currents: number[];
  /** Of all the rotors, without accessories [A]. */
  current: number;
  /** At the battery's terminals [V]. */
  voltage: number;
}

/**
 * Each group is solved against the battery's resistance times its share of the current, and the shares are then
 * brought up to date. One kind of rotor without accessories takes one pass.
 */
export function fullThrottle(
  groups: readonly PairGroup[],
  openCircuit: number,
  resistance: number,
  accessoryPower: number,
): FullThrottle {
  const speeds = groups.map(() => 0);
  const currents = groups.map(() => 1);
  let current = groups.reduce((total, { count }) => total + count, 0);
  let voltage = openCircuit;
  for (let pass = 0; pass < 100; pass++) {
    const source = openCircuit - (resistance * accessoryPower) / voltage;
    let total = 0;
    let mismatch = 0;
    for (let index = 0; index < groups.length; index++) {
      const { pair, count } = groups[index];
      speeds[index] = fullThrottleSpeed(pair, source, (resistance * current) / currents[index]);
      if (speeds[index] === 0) return { speeds: speeds.fill(0), currents: currents.fill(0), current: 0, voltage: 0 };
      demandAt(pair, speeds[index], demand);
      currents[index] = motorCurrent(demand);
      total += count * currents[index];
      if (index > 0) mismatch += Math.abs(demand.voltage - voltage);
      voltage = demand.voltage;
    }
    current = total;
    mismatch += Math.abs(openCircuit - resistance * (current + accessoryPower / voltage) - voltage);
    if (mismatch < 1e-10 * openCircuit) break;
  }
  return { speeds, currents, current, voltage };
}

/** The forward thrust [N] that takes the same speed as a signed `thrust`. */
export function forwardThrust(drive: Drive, thrust: number): number {
  if (thrust >= 0) return thrust;
  return drive.reverseThrustRatio > 0 ? -thrust / drive.reverseThrustRatio : 0;
}

/** The battery's voltage [V] while this drive gives `thrust` and the others work as hard; 0 on an ideal propulsor. */
export function busVoltageAt(drive: Drive, thrust: number): number {
  if (!drive.electric) return 0;
  const { pair, supply } = drive.electric;
  const { power, current } = demandAt(pair, speedFor(pair, forwardThrust(drive, thrust)), demand);
  const { share, accessoryPower } = supply;
  return loadedVoltage(supply.openCircuitVoltage, supply.resistance, share * power + accessoryPower, share * current);
}

/** At a signed thrust [N]; throttle, rpm and torque take its sign. Null on an ideal propulsor. */
export function operatingPoint(drive: Drive, thrust: number, busVoltage?: number): OperatingPoint | null {
  if (!drive.electric) return null;
  const voltage = busVoltage ?? busVoltageAt(drive, thrust);
  const point = pairOperatingPoint(drive.electric.pair, forwardThrust(drive, thrust), voltage);
  if (thrust >= 0) return point;
  return { ...point, thrustN: thrust, rpm: -point.rpm, torqueNm: -point.torqueNm, throttle: -point.throttle };
}

/** At rest thrust does not answer to throttle at all, so the slopes are taken at no less than this share of it. */
const LEAST_LINEARISED_THRUST = 1e-4;
const SLOPE_STEP = 1e-4;

/** The bus voltage is held, as it is when some rotors speed up and others slow down. */
export function thrustResponse(drive: Drive, thrust: number, busVoltage?: number): ThrustResponse {
  if (!drive.electric) {
    const { timeConstantS } = drive.propulsor as IdealPropulsor;
    return { timeConstant: timeConstantS, thrustPerThrottle: drive.maxThrust, throttle: thrust / drive.maxThrust };
  }
  const { pair } = drive.electric;
  const bus = busVoltage ?? busVoltageAt(drive, thrust);
  const speed = speedFor(pair, Math.max(forwardThrust(drive, thrust), LEAST_LINEARISED_THRUST * drive.maxThrust));
  const { voltage, impedance } = demandAt(pair, speed, demand);
  const slower = speed * (1 - SLOPE_STEP);
  const voltageStep = voltage - demandAt(pair, slower, demand).voltage;
  const thrustStep = (thrustAt(pair, speed) - thrustAt(pair, slower)) * (thrust < 0 ? drive.reverseThrustRatio : 1);
  return {
    timeConstant: (pair.inertia * impedance * (speed - slower)) / (pair.motor.ke * voltageStep),
    thrustPerThrottle: (bus * thrustStep) / voltageStep,
    throttle: (Math.sign(thrust) * voltage) / bus,
  };
}

/** Open-circuit voltages [V], for `Conditions.batteryVoltage`. `empty` is at the reserve. Null without a battery. */
export function packVoltages({ battery, reserve }: Powertrain): { full: number; mid: number; empty: number } | null {
  if (!battery) return null;
  const at = (charge: number): number => openCircuitVoltage(battery, charge);
  return { full: at(1), mid: at(MID_CHARGE), empty: at(reserve) };
}
