import { InputError } from '../common/index.ts';
import { thrustAt, torqueAt, type Air } from '../aero/index.ts';
import { asFlown, DEFAULT_RESERVE, MID_CHARGE, openCircuitVoltage } from './battery.ts';
import {
  prepareBattery,
  type Battery,
  type BatteryModel,
  type ElectricPropulsor,
  type Operation,
  type Propulsor,
} from '../parts/index.ts';
import { inPair } from './coaxial-pair.ts';
import { idealDrive, type Drive } from './drive.ts';
import { prepareDriveModel } from './prepare.ts';
import type { DriveModel } from './drive-model.ts';
import { demandAt, emptyDemand, fullThrottleCurrent, fullThrottleSpeed, leastSupply } from './steady.ts';
import { calibratedDrive, calibratedPack, idealThrustFactor, type FlownFactors } from './flown-factors.ts';
import { installed } from './installation.ts';

export interface PowertrainRotor {
  propulsor: string;
  /** Scales the thrust at a given speed and torque: a design's own figure for its coaxial pairs. */
  thrustFactor: number;
  /** Downstream of its coaxial partner [m], where the pair is modelled. It has no effect on an ideal propulsor. */
  coaxialOffset?: number;
  reverseThrustRatio?: number;
}

/** Everything that the powertrain is built from. */
interface PowertrainParts {
  propulsors: Record<string, Propulsor>;
  /** In rotor order. */
  rotors: PowertrainRotor[];
  battery?: Battery;
  operation?: Operation;
  air: Air;
  flown?: FlownFactors;
  /** Open-circuit voltage of the whole battery [V], to analyse another state of charge than half. */
  batteryVoltage?: number;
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

/** Where prepared parts come from. A search passes one that remembers them, and gets the very same numbers. */
export interface Preparer {
  model(propulsor: ElectricPropulsor, air: Air, thrustFactor: number): DriveModel;
  battery(battery: Battery): BatteryModel;
}

const AFRESH: Preparer = { model: prepareDriveModel, battery: prepareBattery };

/** Rotors that are alike. */
interface DriveGroup {
  model: DriveModel;
  count: number;
}

export function resolvePowertrain(parts: PowertrainParts, prepare: Preparer = AFRESH): Powertrain {
  const { rotors, operation, flown } = parts;
  const pack = parts.battery ? asFlown(prepare.battery(parts.battery), operation, parts.air) : null;
  const battery = pack && flown ? calibratedPack(pack, flown) : pack;
  const batteryVoltage = battery && (parts.batteryVoltage ?? openCircuitVoltage(battery, MID_CHARGE));
  const accessoryPower = operation?.accessoryPowerW ?? 0;
  const firstAlike = rotors.map((rotor) =>
    rotors.findIndex(
      (other) =>
        other.propulsor === rotor.propulsor &&
        other.thrustFactor === rotor.thrustFactor &&
        other.coaxialOffset === rotor.coaxialOffset &&
        other.reverseThrustRatio === rotor.reverseThrustRatio,
    ),
  );
  const kinds: Drive[] = [];
  const groups: (DriveGroup & { first: number })[] = [];
  rotors.forEach(({ propulsor: key, thrustFactor, coaxialOffset, reverseThrustRatio = 0 }, first) => {
    if (firstAlike[first] !== first) return;
    const propulsor = parts.propulsors[key];
    if (propulsor.kind === 'ideal')
      kinds[first] = idealDrive(
        propulsor,
        thrustFactor,
        reverseThrustRatio,
        (operation?.maxThrottle ?? 1) * idealThrustFactor(flown),
      );
    else {
      const count = firstAlike.filter((index) => index === first).length;
      const model = inPair(prepare.model(propulsor, parts.air, thrustFactor), coaxialOffset);
      groups.push({ model: installed(flown ? calibratedDrive(model, flown) : model, operation), count, first });
    }
  });
  if (groups.length > 0) {
    if (!battery || batteryVoltage === null)
      throw new InputError('battery: is missing; an electric propulsor needs one');
    const full = fullThrottle(groups, batteryVoltage, battery.resistance, accessoryPower);
    groups.forEach(({ model, first }, index) => {
      const { propulsor, reverseThrustRatio = 0 } = rotors[first];
      const speed = full.speeds[index];
      if (!(speed > 0)) {
        throw new InputError(
          `propulsors.${propulsor}: the battery cannot turn this motor; check the resistances, the no-load current and the accessory power`,
        );
      }
      const atHalfThrust = speed * Math.SQRT1_2;
      const share = full.current / full.currents[index];
      const supply = { openCircuitVoltage: batteryVoltage, resistance: battery.resistance, share, accessoryPower };
      kinds[first] = {
        maxThrust: thrustAt(model, speed),
        torqueRatio: torqueAt(model, atHalfThrust) / thrustAt(model, atHalfThrust),
        mass: model.mass,
        diameter: model.propeller.diameter,
        reverseThrustRatio,
        inertia: model.inertia,
        maxCurrent: model.motor.maxCurrent,
        maxThrottle: model.maxThrottle,
        linear: false,
        propulsor: parts.propulsors[propulsor] as ElectricPropulsor,
        model: model,
        supply,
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

const demand = emptyDemand();

/** Every rotor at full throttle on one battery. */
interface FullThrottle {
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
  groups: readonly DriveGroup[],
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
      const { model, count } = groups[index];
      speeds[index] = fullThrottleSpeed(model, source, (resistance * current) / currents[index]);
      if (speeds[index] === 0) return { speeds: speeds.fill(0), currents: currents.fill(0), current: 0, voltage: 0 };
      demandAt(model, speeds[index], demand);
      currents[index] = fullThrottleCurrent(model, demand);
      total += count * currents[index];
      if (index > 0) mismatch += Math.abs(leastSupply(model, demand) - voltage);
      voltage = leastSupply(model, demand);
    }
    current = total;
    mismatch += Math.abs(openCircuit - resistance * (current + accessoryPower / voltage) - voltage);
    if (mismatch < 1e-10 * openCircuit) break;
  }
  return { speeds, currents, current, voltage };
}

/** Open-circuit voltages [V], for `Conditions.batteryVoltage`. `empty` is at the reserve. Null without a battery. */
export function packVoltages({ battery, reserve }: Powertrain): { full: number; mid: number; empty: number } | null {
  if (!battery) return null;
  const at = (charge: number): number => openCircuitVoltage(battery, charge);
  return { full: at(1), mid: at(MID_CHARGE), empty: at(reserve) };
}

/** Whether any rotor draws on the battery. */
export const usesBattery = ({ drives }: Powertrain): boolean => drives.some((drive) => drive.model);
