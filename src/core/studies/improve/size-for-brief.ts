import { prepareBattery, type Battery, type Catalogue } from '../../parts/index.ts';
import { clamp } from '../../math/index.ts';
import type { Brief } from '../search/brief.ts';
import { assemble } from '../search/choice.ts';
import { voltageClassesOf } from '../search/screening/voltage-classes.ts';
import { thresholdsOf } from '../search/requirements.ts';
import { FrameGeometry } from '../search/screening/frame-geometry.ts';
import { nearestParts, solveSizing, type Sizing } from './sizing.ts';
import { holdFrame, requirementsIn } from '../../design/index.ts';

/** Of the hover time: it gives way before any other requirement does. */
const HOVER_TIME_WEIGHT = 0.2;
/** In thrust, about. The lower rotors of coaxial pairs must hold a failure by themselves. */
const MEAN_OVER_LOWER_ROTOR = 1.25;

/**
 * The lightest vehicle that would meet a brief if any motor, propeller and battery size could be had, or else the one
 * that comes nearest to its hover time. Null when no frame of the brief can survive its failures. The budget is ignored.
 */
export function sizeForBrief(brief: Brief, parts: Catalogue, catalogue: Catalogue): Sizing | null {
  const limits = thresholdsOf(brief);
  const mostMass = brief.allUpMassKg ?? limits.massKg;
  const massKg = Math.min(mostMass, 0.5 + 3 * brief.payloadKg);
  const pattern = batteryPattern(brief, parts, massKg);
  const sizings = [...new Set(brief.frames)].flatMap((id) => {
    const frame = new FrameGeometry(id, brief.survive?.failures ?? 1);
    const margin = limits.survivalMargin * (frame.hasPairs ? MEAN_OVER_LOWER_ROTOR : 1);
    const toSurvive = limits.survivingAxes ? frame.thrustToSurvive[limits.survivingAxes] * margin : 0;
    if (toSurvive === Infinity || (limits.survivingAxes && toSurvive === 0)) return [];
    const best = solveSizing({
      build(propulsor, [share]) {
        const packMass = clamp(0.3 * massKg * share, 0.005, 400);
        const battery = { ...pattern, massKg: packMass, capacityAh: Math.min(1000, pattern.capacityAh * packMass) };
        return assemble(brief, {
          name: `${brief.name}, ideal parts`.slice(0, 200),
          frame: id,
          propulsors: [propulsor],
          battery,
          payloadKg: brief.payloadKg,
        });
      },
      extraCount: 1,
      massKg,
      rotorCount: frame.columns.length,
      battery: pattern,
      largestPropellerM: limits.diameterM / (1 + 2 * frame.radius(1, 1)),
      cost: (performance) => Math.log(performance.massKg),
      shortfalls: (performance) => [
        HOVER_TIME_WEIGHT * Math.log(limits.hoverTimeMin / performance.hoverTimeMin),
        1 - performance.thrustToWeight / Math.max(limits.thrustToWeight, toSurvive),
        performance.massKg / mostMass - 1,
        performance.diameterM / limits.diameterM - 1,
      ],
    });
    return best ?? [];
  });
  if (sizings.length === 0) return null;
  const { cost, ...best } = sizings.reduce((a, b) => (b.cost < a.cost ? b : a));
  const design = holdFrame({ ...best.design, requirements: requirementsIn(brief) });
  return { ...best, design, nearest: nearestParts(best.ideal, pattern, catalogue) };
}

/** One kilogram of the allowed battery with the most energy for its mass, at the cell count usual for this mass. */
function batteryPattern(brief: Brief, parts: Catalogue, massKg: number): Battery {
  const packs = voltageClassesOf(brief, parts).flatMap((voltageClass) => voltageClass.packs);
  const unusual = (cells: number): number => Math.abs(Math.log(cells / (3.6 * massKg ** 0.35)));
  const cellsInSeries = packs.map(({ model }) => model.cells).reduce((a, b) => (unusual(b) < unusual(a) ? b : a));
  const perKilogram = (battery: Battery): number => {
    const { capacity, mass } = prepareBattery(battery);
    return capacity / 3600 / mass;
  };
  const best = packs
    .filter(({ model }) => model.cells === cellsInSeries)
    .map(({ battery }) => battery)
    .reduce((a, b) => (perKilogram(b) > perKilogram(a) ? b : a));
  const { chemistry, continuousC, burstC } = best;
  return {
    name: `Ideal ${cellsInSeries}S battery`,
    chemistry,
    cellsInSeries,
    capacityAh: perKilogram(best),
    massKg: 1,
    continuousC,
    burstC,
  };
}
