import {
  fullThrottleState,
  isElectric,
  loadOf,
  loadPower,
  openCircuitVoltage,
  overheatTime,
  ratedCapacityAh,
  stateAt,
  sustains,
  UNEXPLAINED_LOSS,
  type ElectricPowertrain,
  type FlightState,
  type OperatingPoint,
} from '../../propulsion/index.ts';
import { sum } from '../../math/index.ts';
import {
  cannotHover,
  dragArea,
  hoverTrim,
  idealPropulsors,
  propulsionWarnings,
  resolveVehicle,
  thrustToWeight,
  type HoverLimit,
  type PropulsionFigures,
  type Vehicle,
} from '../../vehicle/index.ts';
import type { WarningOf } from '../../common/index.ts';
import { STANDARD_GRAVITY } from '../../aero/index.ts';
import type { Estimate } from '../../parts/index.ts';
import {
  batteryCurve,
  dischargeCurve,
  motorCurves,
  payloadCurve,
  payloadOf,
  type BatteryPoint,
  type DischargePoint,
  type MotorCurve,
} from './curves.ts';
import { airframeEstimates, evidenceOf, spreadsOf, type PropulsorEvidence } from './evidence.ts';
import { flightTimes, type FlightTimes } from './flight-times.ts';
import { forwardFlight, type ForwardFlight } from './forward-flight.ts';
import { hoverMinutes, scaledLoad, type Hovering } from './hovering.ts';
import { ceiling } from './lifting.ts';
import { atSpeeds, type AtSpeed, type Speeds } from './at-speeds.ts';
import type { FlightCalibration } from '../../structure/index.ts';
import type { WakeFigures } from '../own-wake.ts';
import { atEachLevel, sparePayload, spareWithRotorOut, type Level } from '../../authority/index.ts';

export interface RotorPoint extends OperatingPoint {
  /** From a cold start until the windings reach 120 °C; null when they settle below that. */
  overheatsAfterS: number | null;
}

/** The vehicle in one steady state. Voltage, current and power are the battery's, with the accessories. */
export interface StateReport {
  voltageV: number;
  currentA: number;
  powerW: number;
  /** Current over capacity [1/h]. */
  cLoad: number;
  /** Shaft power over the power that the ESCs take. */
  efficiency: number;
  /** The rotors' thrust [gf] over the power that the ESCs take. */
  gramsPerWatt: number;
  thrustToWeight: number;
  rotors: RotorPoint[];
}

/** `empty` is at the reserve. A hover that the pack cannot hold is null. */
interface States {
  hover: { full: StateReport | null; empty: StateReport | null };
  fullThrottle: { full: StateReport; empty: StateReport };
}

/** The least and greatest likely values. */
export type Range = [number, number];

/** What a vehicle that hovers can do. */
export interface FlightReport extends FlightTimes, ForwardFlight {
  /** On a half-full pack. */
  hoverPowerW: number;
  ranges: { hoverMin: Range; hoverPowerW: Range; thrustToWeight: Range };
  payloadKg: number;
  sparePayloadKg: number;
  payloadLimitedBy: HoverLimit;
  /** The spare payload at which each verdict also holds whichever one rotor stops. */
  rotorOutSpareKg: Record<Level, number | null>;
  /** The hover time with the spare payload on board. */
  ladenHoverMin: number;
  ceilingM: number | null;
  discharge: DischargePoint[];
  timeByPayload: { payloadKg: number; timeMin: number }[];
  timeByBattery: BatteryPoint[];
}

export interface PowertrainReport extends States {
  evidence: PropulsorEvidence[];
  battery: { capacityAh: number; reserveFraction: number; estimates: Estimate[] };
  accessoryPowerW: number;
  /** Of the frame's mass and the coaxial loss. */
  airframeEstimates: Estimate[];
  motorCurves: MotorCurve[];
  /** What is in force of the design's calibration, if any of it is. */
  calibration?: Pick<FlightCalibration, 'flights' | 'fitted'>;
}

export interface PerformanceFigures extends PropulsionFigures {
  'no-ceiling': object;
}

/** A part that does not exist is null, and a warning says why. */
export interface PerformanceReport {
  name: string;
  massKg: number;
  airDensityKgM3: number;
  dragArea: { m2: number; estimated: boolean };
  /** On a half-full pack. */
  thrustToWeight: number;
  powertrain: PowertrainReport | null;
  flight: FlightReport | null;
  /** At the speeds that were asked for. */
  atSpeeds: AtSpeed[];
  warnings: WarningOf<PerformanceFigures & WakeFigures>[];
}

export function performanceReport(vehicle: Vehicle, speeds: Speeds = {}): PerformanceReport {
  const { design, powertrain, flown: fitted = {} } = vehicle;
  const thrusts = hoverTrim(vehicle)?.thrusts ?? null;
  const asked = atSpeeds(vehicle, speeds);
  const report: PerformanceReport = {
    name: design.name,
    massKg: vehicle.mass,
    airDensityKgM3: vehicle.air.density,
    dragArea: {
      m2: dragArea(vehicle),
      estimated: design.operation?.dragAreaM2 === undefined && !vehicle.flown?.dragArea,
    },
    thrustToWeight: thrustToWeight(vehicle),
    powertrain: null,
    flight: null,
    atSpeeds: asked.points,
    warnings: [...propulsionWarnings(vehicle, thrusts), ...asked.warnings],
  };
  if (!thrusts) report.warnings.unshift(cannotHover(vehicle));
  if (!isElectric(powertrain)) return { ...report, warnings: [...report.warnings, idealPropulsors()] };

  const { battery, reserve } = powertrain;
  report.powertrain = {
    ...statesOf(vehicle, powertrain, thrusts),
    evidence: evidenceOf(design, powertrain),
    battery: { capacityAh: ratedCapacityAh(battery), reserveFraction: reserve, estimates: battery.estimates },
    accessoryPowerW: powertrain.accessoryPower,
    airframeEstimates: airframeEstimates(vehicle),
    motorCurves: motorCurves(powertrain),
    ...(Object.keys(fitted).length > 0 && { calibration: { flights: design.calibration?.flights, fitted } }),
  };
  if (!thrusts || !report.powertrain.hover.full) return report;
  report.flight = flightOf({ vehicle, powertrain, thrusts }, report.thrustToWeight);
  if (report.flight.ceilingM === null) report.warnings.push({ code: 'no-ceiling', severity: 'note', figures: {} });
  return report;
}

function statesOf(vehicle: Vehicle, powertrain: ElectricPowertrain, thrusts: number[] | null): States {
  const { battery, drives } = powertrain;
  const describe = ({ voltageV, currentA, rotors }: FlightState, lift: number): StateReport => {
    const total = (figure: (point: OperatingPoint) => number): number => sum(rotors.map(figure));
    const perWatt = (value: number): number => (value > 0 ? value / total(({ powerW }) => powerW) : 0);
    return {
      voltageV,
      currentA,
      powerW: voltageV * currentA,
      cLoad: currentA / ratedCapacityAh(battery),
      efficiency: perWatt(total(({ shaftPowerW }) => shaftPowerW)),
      gramsPerWatt: perWatt(total(({ thrustN }) => (1000 * Math.abs(thrustN)) / STANDARD_GRAVITY)),
      thrustToWeight: lift,
      rotors: rotors.map((point, index) => ({
        ...point,
        overheatsAfterS: overheatTime(drives[index].model, point.motorTemperatureC),
      })),
    };
  };
  const hover = (openCircuit: number): StateReport | null =>
    thrusts && sustains(battery, loadOf(powertrain, thrusts), openCircuit)
      ? describe(stateAt(powertrain, thrusts, openCircuit), 1)
      : null;
  const fullThrottle = (batteryVoltage: number): StateReport =>
    describe(
      fullThrottleState(powertrain, batteryVoltage),
      thrustToWeight(resolveVehicle(vehicle.design, { batteryVoltage })),
    );
  const [full, empty] = [1, powertrain.reserve].map((charge) => openCircuitVoltage(battery, charge));
  return {
    hover: { full: hover(full), empty: hover(empty) },
    fullThrottle: { full: fullThrottle(full), empty: fullThrottle(empty) },
  };
}

function flightOf(hovering: Hovering, lift: number): FlightReport {
  const { battery, batteryVoltage } = hovering.powertrain;
  const hoverPowerW = loadPower(battery, scaledLoad(hovering), batteryVoltage);
  const times = flightTimes(hovering);
  const spreads = spreadsOf(hovering);
  const around = (value: number, spread: number): Range => [value / spread, value * spread];
  const unexplained = hovering.vehicle.flown?.power ? 0 : UNEXPLAINED_LOSS;
  const worse = (spread: number): number => Math.exp(Math.hypot(Math.log(spread), unexplained));
  const spare = sparePayload(hovering.vehicle);
  return {
    ...times,
    hoverPowerW,
    ranges: {
      hoverMin: [times.hoverMin / worse(spreads.hoverTime), times.hoverMin * spreads.hoverTime],
      hoverPowerW: [hoverPowerW / spreads.hoverPower, hoverPowerW * worse(spreads.hoverPower)],
      thrustToWeight: around(lift, spreads.thrustToWeight),
    },
    payloadKg: payloadOf(hovering),
    sparePayloadKg: spare.massKg,
    payloadLimitedBy: spare.limitedBy,
    rotorOutSpareKg: atEachLevel((level) => spareWithRotorOut(hovering.vehicle, level)),
    ladenHoverMin: hoverMinutes(hovering, 1 + spare.massKg / hovering.vehicle.mass),
    ceilingM: ceiling(hovering),
    ...forwardFlight(hovering),
    discharge: dischargeCurve(hovering),
    timeByPayload: payloadCurve(hovering),
    timeByBattery: batteryCurve(hovering),
  };
}
