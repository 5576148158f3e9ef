import {
  degreeOfControllability,
  failureSummary,
  payloadOf,
  sparePayload,
  spareWithRotorOut,
  tiltReport,
  type FailureSummary,
} from '../../authority/index.ts';
import { tune, tuningSummary, type TuningSummary } from '../../control/index.ts';
import { performanceReport, type FlightReport } from '../../flight/index.ts';
import type { Vehicle } from '../../vehicle/index.ts';
import { totalPrice } from '../parts-list.ts';
import { fromMinutes, metric, type Metric } from './metric.ts';
import { isElectric } from '../../propulsion/index.ts';

/** Reads a figure from one analysis. */
const from =
  <Result>(analysis: (vehicle: Vehicle) => Result, read: (result: Result) => number | null | undefined): Metric['of'] =>
  (analyses) =>
    read(analyses.of(analysis)) ?? null;

export const tuningSummaryOf = (vehicle: Vehicle): TuningSummary => tuningSummary(tune(vehicle));
const docWithoutLag = (vehicle: Vehicle): number => degreeOfControllability(vehicle, { model: 'no-lag' }).value;

const failure = (read: (summary: FailureSummary) => number | null): Metric['of'] => from(failureSummary, read);
const flight = (read: (flight: FlightReport) => number | null): Metric['of'] =>
  from(performanceReport, (report) => report.flight && read(report.flight));

type Spare = (vehicle: Vehicle) => number | null;
const soundSpare: Spare = (vehicle) => (isElectric(vehicle.powertrain) ? sparePayload(vehicle).massKg : null);
const spareInControl: Spare = (vehicle) => spareWithRotorOut(vehicle, 'full');
/** Null where more would have to come off than there is. */
const added =
  (present: (vehicle: Vehicle) => number, spare: Spare): Metric['of'] =>
  (analyses) => {
    const total = present(analyses.vehicle) + (analyses.of(spare) ?? -Infinity);
    return total > 0 ? total : null;
  };
const payloadWith = (spare: Spare): Metric['of'] => added(payloadOf, spare);

const bandwidth = (name: string, axis: 'roll' | 'pitch' | 'yaw'): Metric =>
  metric(
    name,
    'frequency',
    'higher',
    from(tuningSummaryOf, ({ margins }) => margins[axis]?.bandwidthHz),
  );

/** The metrics that a report of `evaluate` leaves out. Most take a whole analysis, of tens of milliseconds. */
// prettier-ignore
export const DETAILED_METRICS = {
  payload: metric('Payload', 'mass', 'higher', ({ vehicle }) => payloadOf(vehicle)),
  price: metric('Price', 'number', 'lower', ({ vehicle }) => totalPrice(vehicle.design)),
  docWithoutLag: metric('DOC without motor lag', 'number', 'higher', (analyses) => analyses.of(docWithoutLag)),

  failureDoc: metric('Worst DOC, one rotor out', 'number', 'higher', failure((it) => it.worstDoc)),
  failureThrottle: metric('Top throttle, one rotor out', 'percent', 'lower', failure((it) => it.throttle)),
  failureCurrent: metric('Top motor current, one rotor out', 'current', null, failure((it) => it.motorCurrentA)),
  failureHoverTime: metric('Hover time, one rotor out', 'flightTime', 'higher', failure((it) => fromMinutes(it.hoverTimeMin))),
  payloadInControl: metric('Spare payload, one rotor out', 'mass', 'higher', (analyses) => analyses.of(spareInControl)),
  payloadUpright: metric('Spare payload, staying upright', 'mass', 'higher', ({ vehicle }) => spareWithRotorOut(vehicle, 'no-yaw')),
  survivablePayload: metric('Greatest payload, one rotor out', 'mass', 'higher', payloadWith(spareInControl)),
  lowestCellVoltage: metric('Lowest voltage per cell', 'voltage', 'lower', failure((it) => it.lowestCellVoltageV)),
  centreOfMassMargin: metric('Centre of mass may move', 'offset', 'higher', failure((it) => it.centreOfMassMarginM)),
  chanceOfLosingYaw: metric('Chance of losing yaw', 'number', null, failure((it) => it.losesYaw)),
  chanceOfLosingControl: metric('Chance of losing control', 'number', 'lower', failure((it) => it.losesControl)),

  mixedTime: metric('Mixed flight', 'flightTime', 'higher', flight((it) => 60 * it.mixedMin)),
  minimumTime: metric('Minimum time', 'flightTime', 'higher', flight((it) => 60 * it.minimumMin)),
  sparePayload: metric('Spare payload', 'mass', 'higher', (analyses) => analyses.of(soundSpare)),
  greatestPayload: metric('Greatest payload', 'mass', 'higher', payloadWith(soundSpare)),
  greatestMass: metric('Greatest take-off mass', 'mass', 'higher', added(({ mass }) => mass, soundSpare)),
  ceiling: metric('Ceiling', 'altitude', 'higher', flight((it) => it.ceilingM)),
  greatestTilt: metric('Greatest lean', 'angle', 'higher', flight((it) => it.maxTiltRad)),
  topSpeed: metric('Top speed', 'speed', 'higher', flight((it) => it.maxSpeedMS)),
  climbRate: metric('Climb rate', 'speed', 'higher', flight((it) => it.maxClimbMS)),
  thrustPerWatt: metric('Thrust per watt in hover', 'number', 'higher', from(performanceReport, (it) => it.powertrain?.hover.full?.gramsPerWatt)),
  greatestCurrent: metric('Greatest battery current', 'current', null, from(performanceReport, (it) => it.powertrain?.fullThrottle.full.currentA)),

  rollBandwidth: bandwidth('Roll bandwidth', 'roll'),
  pitchBandwidth: bandwidth('Pitch bandwidth', 'pitch'),
  yawBandwidth: bandwidth('Yaw bandwidth', 'yaw'),

  sixAxisAcai: metric('Six-axis ACAI', 'number', 'higher', from(tiltReport, (it) => it.sixAxisAcai)),
  sideAcceleration: metric('Sideways while level', 'acceleration', 'higher', from(tiltReport, (it) => it.sideAccelerationMS2)),
  hoverLean: metric('Lean in hover', 'angle', 'lower', from(tiltReport, (it) => it.lean?.angleRad)),
};
