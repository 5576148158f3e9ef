/** What a design has to achieve. A brief holds the same keys, and a design from Search keeps them. */
import { survivableLoad, survivalTest, type Level } from '../authority/index.ts';
import { thrustToWeight, type Vehicle } from '../vehicle/index.ts';
import type { Analyses } from './metrics/analyses.ts';
import { METRICS, type MetricId } from './metrics/registry.ts';
import { USUAL_SURVIVAL, type Requirements, type Survival } from './requirements-schema.ts';

type NumberKey = Exclude<keyof Requirements, 'survive'>;

export interface NumberRequirement {
  name: string;
  metric: MetricId;
  /** 1 on a least value, and -1 on a greatest. */
  sense: 1 | -1;
  /** Base units of the metric for each unit of the key. */
  scale: number;
}

const least = (name: string, metric: MetricId, scale = 1): NumberRequirement => ({ name, metric, sense: 1, scale });
const most = (name: string, metric: MetricId): NumberRequirement => ({ name, metric, sense: -1, scale: 1 });

/** In the order shown. */
export const NUMBER_REQUIREMENTS: Record<NumberKey, NumberRequirement> = {
  payloadKg: least('Least payload', 'payload'),
  minHoverTimeMin: least('Least hover time', 'hoverTime', 60),
  minThrustToWeight: least('Least thrust to weight', 'thrustToWeight'),
  minRangeM: least('Least range', 'missionRange'),
  minRadiusM: least('Least radius', 'missionRadius'),
  maxMassKg: most('Greatest mass', 'mass'),
  allUpMassKg: most('Take-off mass', 'mass'),
  maxDiameterM: most('Greatest size', 'size'),
  budget: most('Budget', 'price'),
};

export type RequirementKey = keyof Requirements;
export const REQUIREMENT_KEYS = [...Object.keys(NUMBER_REQUIREMENTS), 'survive'] as RequirementKey[];

/** The best that the vehicle does with that many rotors stopped, up to the verdict that is asked for. */
export interface Survived {
  failures: number;
  verdict: Level | 'lost';
  /** The share of its weight that it could carry on top and keep the verdict asked for; null where no weight would do. */
  thrustMargin: number | null;
}

/** Values are in the key's own unit. `margin` is the share by which it is met, and null without an actual value. */
export type RequirementCheck = { met: boolean; margin: number | null } & (
  | { key: NumberKey; required: number; actual: number | null }
  | { key: 'survive'; required: Required<Survival>; actual: Survived }
);

/** By which rounding may put a design that lies on a limit past it. */
const ROUNDING = 1e-9;
/** Of the vehicle's weight: the lightest load at which survival is tried. */
const LEAST_LOAD = 0.05;

function checkNumber(key: NumberKey, required: number, analyses: Analyses): RequirementCheck {
  const { metric, sense, scale } = NUMBER_REQUIREMENTS[key];
  const value = METRICS[metric].of(analyses);
  if (value === null) return { key, required, actual: null, met: false, margin: null };
  const actual = value / scale;
  const margin = required === 0 ? 1 : sense * (actual / required - 1);
  const met = margin >= -ROUNDING;
  return { key, required, actual, met, margin: met ? Math.max(0, margin) : margin };
}

function checkSurvival(asked: Survival, vehicle: Vehicle): RequirementCheck {
  const required = {
    failures: asked.failures ?? USUAL_SURVIVAL.failures,
    verdict: asked.verdict ?? USUAL_SURVIVAL.verdict,
    thrustMargin: asked.thrustMargin ?? USUAL_SURVIVAL.thrustMargin,
  };
  const { failures } = required;
  const holds = survivalTest(vehicle, failures, required.verdict);
  const wanted = 1 + required.thrustMargin;
  const met = holds(wanted);
  const greatest = (most: number): number => survivableLoad(vehicle, failures, required.verdict, most);
  const load = met ? Math.max(wanted, greatest(thrustToWeight(vehicle))) : holds(LEAST_LOAD) ? greatest(wanted) : null;
  const staysUpright = (): boolean => survivalTest(vehicle, failures, 'no-yaw')(1);
  const verdict = met || holds(1) ? required.verdict : staysUpright() ? 'no-yaw' : 'lost';
  const actual: Survived = { failures, verdict, thrustMargin: load === null ? null : load - 1 };
  return { key: 'survive', required, actual, met, margin: load === null ? null : load / wanted - 1 };
}

export const requirementsOf = ({ design }: Vehicle): Requirements =>
  (design as { requirements?: Requirements }).requirements ?? {};

/** One for each requirement that is stated: by default, those of the vehicle's design. */
export function checkRequirements(analyses: Analyses, wanted = requirementsOf(analyses.vehicle)): RequirementCheck[] {
  return REQUIREMENT_KEYS.flatMap((key) => {
    if (key === 'survive') return wanted.survive ? checkSurvival(wanted.survive, analyses.vehicle) : [];
    return wanted[key] === undefined ? [] : checkNumber(key, wanted[key], analyses);
  });
}

/** The limits of a brief, without those that ask for nothing. */
export function requirementsIn(brief: Requirements): Requirements {
  return Object.fromEntries(REQUIREMENT_KEYS.flatMap((key) => (brief[key] ? [[key, brief[key]]] : [])));
}
