import { rotorModel } from '../../aero/index.ts';
import {
  benchAir,
  busVoltage,
  endurance,
  loadCurrent,
  loadOf,
  measuredPoints,
  openCircuitVoltage,
  operatingPoint,
  ratedCapacityAh,
  type CurvePoint,
  type ElectricDrive,
  type ElectricPowertrain,
  type OperatingPoint,
} from '../../propulsion/index.ts';
import { linspace } from '../../math/index.ts';
import { greatestLoadFactor, hoverMinutes, type Hovering } from './hovering.ts';

const POINTS = 33;

export interface MotorCurve {
  /** The rotors that it holds for, numbered from 1. */
  rotors: number[];
  /** Up to full throttle, with every rotor working as hard, on a half-full pack. */
  points: OperatingPoint[];
  /** The thrust-stand run in use, brought at each rpm to this air and to this rotor's place in a coaxial pair. */
  measured: CurvePoint[];
}

function runInPlace({ propulsor: { benchRun }, model }: ElectricDrive): CurvePoint[] {
  if (!benchRun || !model.calibrated) return [];
  const denser = model.air.density / benchAir(benchRun).density;
  const heavier = model.torqueScale / rotorModel(model.propeller, model.air, 1).torqueScale;
  return measuredPoints(benchRun).map(({ thrustN, rpm, powerW }) => ({
    thrustN: denser * model.thrustFactor * thrustN,
    rpm,
    powerW: powerW && denser * heavier * powerW,
  }));
}

export function motorCurves({ drives }: ElectricPowertrain): MotorCurve[] {
  return [...new Set(drives)].map((kind) => ({
    rotors: drives.flatMap((drive, index) => (drive === kind ? index + 1 : [])),
    points: linspace(0.15, 1, POINTS).map(
      (speed) => operatingPoint(kind, kind.maxThrust * speed ** 2) as OperatingPoint,
    ),
    measured: runInPlace(kind),
  }));
}

export interface DischargePoint {
  timeMin: number;
  charge: number;
  voltageV: number;
  /** Of the hardest-worked motor. */
  throttle: number;
}

/** A hover from full to its end. */
export function dischargeCurve({ powertrain, thrusts }: Hovering): DischargePoint[] {
  const { battery } = powertrain;
  const load = loadOf(powertrain, thrusts);
  const charges = linspace(1, endurance(battery, load, powertrain.reserve).endCharge, POINTS);
  const step = charges[0] - charges[1];
  let time = 0;
  return charges.map((charge, index) => {
    const meanCurrent = loadCurrent(battery, load, openCircuitVoltage(battery, charge + step / 2));
    if (index > 0) time += (battery.capacity * step) / meanCurrent;
    const voltageV = busVoltage(battery, load, openCircuitVoltage(battery, charge));
    return {
      timeMin: time / 60,
      charge,
      voltageV,
      throttle: (powertrain.drives[0].maxThrottle * load.leastVoltage) / voltageV,
    };
  });
}

/** The payload that the design lists, or all of its mass that is so listed once `massKg` has scaled it [kg]. */
export const payloadOf = ({ vehicle }: Hovering): number =>
  vehicle.massItems.reduce((total, { group, mass }) => total + (group === 'payload' ? mass : 0), 0);

/** From no payload to the most that a pack at its reserve can just hold up. */
export function payloadCurve(hovering: Hovering): { payloadKg: number; timeMin: number }[] {
  const { vehicle, powertrain } = hovering;
  const present = payloadOf(hovering);
  const heaviest = greatestLoadFactor(hovering, openCircuitVoltage(powertrain.battery, powertrain.reserve));
  return linspace(0, present + Math.max(0, heaviest - 1) * vehicle.mass, POINTS).map((payloadKg) => ({
    payloadKg,
    timeMin: hoverMinutes(hovering, 1 + (payloadKg - present) / vehicle.mass),
  }));
}

export interface BatteryPoint {
  capacityAh: number;
  batteryMassKg: number;
  timeMin: number;
}

/** More or less of the same cells in parallel, up to five times as many, for as long as it still hovers. */
export function batteryCurve(hovering: Hovering): BatteryPoint[] {
  const { vehicle, powertrain } = hovering;
  const { battery } = powertrain;
  // A stated all-up mass can leave the battery less than its own.
  const mass = vehicle.massItems.find(({ group }) => group === 'battery')?.mass ?? battery.mass;
  const points = linspace(0.2, 5, 49).map((size) => {
    const resized = { ...battery, capacity: size * battery.capacity, resistance: battery.resistance / size };
    const timeMin = hoverMinutes(hovering, 1 + ((size - 1) * mass) / vehicle.mass, resized);
    return { capacityAh: ratedCapacityAh(resized), batteryMassKg: size * mass, timeMin };
  });
  return points.filter(({ timeMin }) => timeMin > 0);
}
