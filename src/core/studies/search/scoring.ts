/** The full model's word on a candidate: the very analyses that a design's report comes from. */
import {
  endsEarly,
  freshFullThrottle,
  isElectric,
  limitsOf,
  saggedVoltage,
  tiredHover,
} from '../../propulsion/index.ts';
import { acaiWithout, failureSets, survivalTest } from '../../authority/index.ts';
import { METRICS, type Analyses } from '../../design/index.ts';
import { authorityOf, hoverWrench, overallDiameter, thrustToWeight, type Vehicle } from '../../vehicle/index.ts';
import type { Scores } from './axes.ts';
import type { Brief } from './brief.ts';
import { meetsMission, missionScoresOf } from './mission.ts';
import { usesPrices } from './ranking.ts';
import { ROUNDING, type RemovalReason, type Thresholds } from './requirements.ts';

export type FlightScores = Pick<Scores, 'hoverTimeMin' | 'thrustToWeight' | 'massKg' | 'diameterM'>;

export const flightScoresOf = ({ vehicle, hover }: Analyses): FlightScores => ({
  hoverTimeMin: hover?.timeMin ?? 0,
  thrustToWeight: thrustToWeight(vehicle),
  massKg: vehicle.mass,
  diameterM: overallDiameter(vehicle),
});

const failureSetsOf = (brief: Brief, { rotors }: Vehicle): number[][] =>
  failureSets(rotors.length, brief.survive?.failures ?? 1);

export function worstAcaiOf(brief: Brief, vehicle: Vehicle): number {
  const cases = acaiWithout(authorityOf(vehicle), hoverWrench(vehicle), failureSetsOf(brief, vehicle));
  return cases.every(({ controllable }) => controllable) ? Math.min(...cases.map(({ value }) => value)) : 0;
}

export const scoresOf = (brief: Brief, analyses: Analyses): Scores => ({
  doc: analyses.doc.value,
  worstAcai: worstAcaiOf(brief, analyses.vehicle),
  efficiency: analyses.efficiency.whole ?? 0,
  ...flightScoresOf(analyses),
  payloadKg: analyses.vehicle.design.payloads?.[0].massKg ?? 0,
  price: usesPrices(brief) ? (METRICS.price.of(analyses) ?? 0) : null,
  ...missionScoresOf(brief, analyses.vehicle),
});

/** The greatest share by which a part passes a limit, at full throttle or in hover; null without an electric hover. */
export function overLimits({ vehicle: { powertrain }, trim }: Analyses): number | null {
  if (!trim || !isElectric(powertrain)) return null;
  const limits = [
    ...limitsOf(powertrain, freshFullThrottle(powertrain), 'full-throttle'),
    ...limitsOf(powertrain, tiredHover(powertrain, trim.thrusts), 'hover'),
  ];
  const sag = powertrain.battery.cutOffVoltage / saggedVoltage(powertrain) - 1;
  return Math.max(sag, ...limits.map(({ value, caution }) => value / caution - 1));
}

/** The first threshold that the vehicle misses; null when it meets them all. The budget needs no model, and is left out. */
export const unmetRequirement = (brief: Brief, limits: Thresholds, analyses: Analyses): RemovalReason | null =>
  unmetInHover(brief, limits, analyses) ?? (meetsMission(brief, limits, analyses.vehicle) ? null : 'mission');

/** The same without the brief's flight. */
export function unmetInHover(brief: Brief, limits: Thresholds, analyses: Analyses): RemovalReason | null {
  const { vehicle, hover } = analyses;
  const { diameterM, massKg, thrustToWeight: lift, hoverTimeMin } = flightScoresOf(analyses);
  if (diameterM > limits.diameterM * ROUNDING) return 'size';
  if (massKg > (brief.allUpMassKg ?? limits.massKg) * ROUNDING) return 'mass';
  if (!hover || lift * ROUNDING < limits.thrustToWeight) return 'thrust';
  if (hoverTimeMin * ROUNDING < limits.hoverTimeMin) return 'hoverTime';
  if (endsEarly(hover.endCharge, vehicle.powertrain.reserve) || 1 + (overLimits(analyses) ?? 0) > ROUNDING)
    return 'limits';
  if (analyses.verdict !== 'full') return 'thrust';
  const { survivingAxes: axes, survivalMargin } = limits;
  if (!axes) return null;
  const survives = survivalTest(vehicle, brief.survive?.failures ?? 1, axes === 4 ? 'full' : 'no-yaw');
  return survives(survivalMargin) ? null : 'failures';
}
