import type { AxisMargin } from '../../authority/index.ts';
import { sum } from '../../math/index.ts';
import { overallDiameter, thrustToWeight } from '../../vehicle/index.ts';
import { fromMinutes, metric } from './metric.ts';

const weakerSense = (margin: AxisMargin | null | undefined): number | null =>
  margin ? Math.min(margin.positive, margin.negative) : null;

/** The metrics that are quick enough for every report of `evaluate` to hold them. */
export const HEADLINE_METRICS = {
  mass: metric('All-up mass', 'mass', null, ({ vehicle }) => vehicle.mass),
  massWithoutPayload: metric('Mass without payload', 'mass', 'lower', ({ vehicle }) =>
    sum(vehicle.massItems.map(({ group, mass }) => (group === 'payload' ? 0 : mass))),
  ),
  size: metric('Size', 'length', 'lower', ({ vehicle }) => overallDiameter(vehicle)),
  rotorCount: metric('Rotors', 'number', null, ({ vehicle }) => vehicle.rotors.length),

  hoverTime: metric('Hover time', 'flightTime', 'higher', ({ hover }) => fromMinutes(hover?.timeMin)),
  hoverPower: metric('Hover power', 'power', 'lower', ({ hover }) => hover?.powerW ?? null),
  hoverThrottle: metric(
    'Hover throttle',
    'percent',
    null,
    ({ responses }) => responses && Math.max(...responses.map(({ throttle }) => Math.abs(throttle))),
  ),
  range: metric('Range', 'distance', 'higher', ({ cruise }) => cruise?.rangeM ?? null),
  cruiseSpeed: metric('Cruise speed', 'speed', null, ({ cruise }) => cruise?.speedMS ?? null),
  thrustToWeight: metric('Thrust to weight', 'number', 'higher', ({ vehicle }) => thrustToWeight(vehicle)),
  lag: metric(
    'Rotor lag',
    'time',
    'lower',
    ({ responses }) => responses && Math.max(...responses.map(({ timeConstant }) => timeConstant)),
  ),

  survived: metric(
    'Failures survived',
    'percent',
    'higher',
    ({ singleFailures }) => singleFailures.filter(({ verdict }) => verdict === 'full').length / singleFailures.length,
  ),
  doc: metric('DOC', 'number', 'higher', ({ doc }) => doc.value),
  acai: metric('ACAI', 'number', 'higher', ({ acai }) => acai.value),
  worstAcai: metric('Worst-failure ACAI', 'number', 'higher', ({ singleFailures }) =>
    Math.min(...singleFailures.map(({ acai }) => acai)),
  ),
  // Descent is left out, since most vehicles just fall.
  climbAcceleration: metric(
    'Climb acceleration',
    'acceleration',
    'higher',
    ({ accelerations }) => accelerations?.vertical.positive ?? null,
  ),
  rollAcceleration: metric('Roll acceleration', 'angularAcceleration', 'higher', ({ accelerations }) =>
    weakerSense(accelerations?.roll),
  ),
  pitchAcceleration: metric('Pitch acceleration', 'angularAcceleration', 'higher', ({ accelerations }) =>
    weakerSense(accelerations?.pitch),
  ),
  yawAcceleration: metric('Yaw acceleration', 'angularAcceleration', 'higher', ({ accelerations }) =>
    weakerSense(accelerations?.yaw),
  ),

  efficiency: metric('Allocation efficiency', 'percent', 'higher', ({ efficiency }) => efficiency.whole),
  volume: metric('Attainable volume', 'number', 'higher', ({ efficiency }) => efficiency.volume),
  hoverEfficiency: metric('Efficiency at hover', 'percent', 'higher', ({ efficiency }) => efficiency.atHover),
  hoverVolume: metric('Torque volume at hover', 'number', 'higher', ({ efficiency }) => efficiency.hoverVolume),
};

export type HeadlineMetricId = keyof typeof HEADLINE_METRICS;
export const HEADLINE_METRIC_IDS = Object.keys(HEADLINE_METRICS) as HeadlineMetricId[];
