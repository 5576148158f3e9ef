import type { Axis, Point } from '../chart.ts';
import { docCurve, survivalCurve } from '../../core/authority/index.ts';
import { STANDARD_GRAVITY } from '../../core/aero/index.ts';
import { FLIGHT_CHARTS } from '../performance/charts.ts';
import { performanceReport } from '../../core/flight/index.ts';
import type { Vehicle } from '../../core/vehicle/index.ts';

/** One design's curve, on a chart that every compared design shares. */
export interface Curve {
  title: string;
  help: string;
  x: Axis;
  y: Axis;
  /** What a design needs in order to have points. */
  needs: string;
  points: readonly Point[];
}

const HOVERING_PARTS = 'motors, propellers and a battery that hover';

/** The same charts in the same order for every vehicle. */
export function curvesOf(vehicle: Vehicle): Curve[] {
  const { flight, powertrain } = performanceReport(vehicle);
  return [
    ...[FLIGHT_CHARTS.payload, FLIGHT_CHARTS.range, FLIGHT_CHARTS.battery].map((chart) => ({
      ...chart,
      needs: HOVERING_PARTS,
      points: flight ? chart.points(flight) : [],
    })),
    {
      title: 'Thrust per watt',
      help: "Of each design's first rotor, up to full throttle on a half-full pack.",
      x: { title: 'Thrust of one rotor', quantity: 'force', min: 0 },
      y: { title: 'Thrust per watt', unit: 'g/W', min: 0 },
      needs: 'motors, propellers and a battery',
      points: (powertrain?.motorCurves[0].points ?? []).map(({ thrustN, powerW }) => ({
        x: thrustN,
        y: (1000 * thrustN) / STANDARD_GRAVITY / powerW,
      })),
    },
    {
      title: 'DOC against recovery time',
      help: 'Where curves cross, the recovery time decides which design ranks first. Both axes are logarithmic.',
      x: { title: 'Recovery time', unit: 's', logarithmic: true },
      y: { title: 'DOC', logarithmic: true },
      needs: 'control at hover',
      points: docCurve(vehicle).flatMap(({ recoveryTimeS, doc }) => (doc > 0 ? { x: recoveryTimeS, y: doc } : [])),
    },
    {
      title: 'Failures survived under load',
      help: 'The share of single rotor failures after which each design keeps control, as payload is added, up to its spare payload.',
      x: { title: 'Extra payload', quantity: 'mass', min: 0 },
      y: { title: 'Single failures survived', quantity: 'percent', min: -0.04, max: 1.04 },
      needs: 'control at hover',
      points: survivalCurve(vehicle).map(({ extraPayloadKg, share }) => ({ x: extraPayloadKg, y: share })),
    },
  ];
}
