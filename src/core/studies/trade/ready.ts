/** The studies that most designs want, with ranges that suit the design. */
import type { Design, MetricId } from '../../design/index.ts';
import { isElectric } from '../../propulsion/index.ts';
import type { Vehicle } from '../../vehicle/index.ts';
import { sparePayload, survivalTest } from '../../authority/index.ts';
import { checkNumberKey } from './design-keys.ts';
import { namedInput, presentValue } from './inputs.ts';
import { partKeysOf } from './part-inputs.ts';
import type { Study, Variation } from './plan.ts';
import { missionOf, profileIn } from '../../flight/index.ts';

const CURVE_STEPS = 40;
const GRID_STEPS = 12;

/** About `steps` round steps that cover a span. */
function stepped(key: string, from: number, to: number, steps: number, leastStep = 0): Variation {
  const rough = Math.max(leastStep, (to - from) / steps);
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade >= 0.75 * rough) ?? 10);
  const [first, last] = [Math.ceil(from / step - 1e-9), Math.ceil(to / step - 1e-9)];
  const tidy = (multiple: number): number => Number((multiple * step).toPrecision(12));
  return { key, from: tidy(first), to: tidy(last), count: last - first + 1 };
}

/** Spans in SI, from the value in use. Any other input goes from half to one and a half times its own. */
const SPANS: Record<string, (present: number, vehicle: Vehicle) => [number, number]> = {
  payloadKg: (present, vehicle) => [0, present + Math.max(1.25 * sparePayload(vehicle).massKg, 0.1 * vehicle.mass)],
  batteryAh: (present) => [0.3 * present, 3 * present],
  emptyMassKg: (present) => [0.95 * present, 1.5 * present],
  wheelbaseM: (present) => [0.8 * present, 1.5 * present],
  propellerDiameterM: (present) => [0.7 * present, 1.3 * present],
  'environment.altitudeM': (present) => [0, Math.min(10_000, Math.max(4000, present + 1000))],
  'environment.temperatureC': () => [-10, 45],
  'battery.packsInParallel': (present) => [1, Math.min(64, Math.max(4, 2 * present))],
  'operation.reserveFraction': () => [0.05, 0.5],
  'operation.accessoryPowerW': (present, { mass }) => [0, Math.max(2 * present, 20 * mass)],
};

/** How an input is varied until the user says otherwise. */
export function usualVariation(vehicle: Vehicle, key: string, isOneOfTwo = false): Variation {
  if (partKeysOf(vehicle.design).includes(key)) return { key, parts: [] };
  const present = presentValue(vehicle, key) ?? 0;
  const reach = Math.abs(present) / 2 || 0.1;
  const [from, to] = Object.hasOwn(SPANS, key) ? SPANS[key](present, vehicle) : [present - reach, present + reach];
  const isWhole = !namedInput(key)?.write && checkNumberKey(vehicle.design, key).isWhole;
  const highest = /Fraction$|Factor$|Health$|Throttle$/.test(key) && present <= 1 ? Math.min(to, 1) : to;
  return stepped(key, from, highest, isOneOfTwo ? GRID_STEPS : CURVE_STEPS, Number(isWhole));
}

interface ReadyStudy {
  name: string;
  keys(design: Design): string[];
  /** Where it is not the usual one. */
  metric?: MetricId;
  /** It has no meaning with ideal propulsors. */
  electric?: true;
}

export const READY_STUDIES = {
  'battery-size': { name: 'Battery size', keys: () => ['batteryAh'], electric: true },
  batteries: { name: 'Batteries from the catalogue', keys: () => ['battery'], electric: true },
  propellers: {
    name: 'Propellers for my motor',
    keys: ({ rotors }) => [`propulsors.${rotors[0].propulsor}.propeller`],
    electric: true,
  },
  payload: { name: 'Payload', keys: () => ['payloadKg'] },
  'mass-growth': { name: 'Mass growth', keys: () => ['emptyMassKg'] },
  'hot-and-high': {
    name: 'Mass against altitude and temperature',
    keys: () => ['environment.altitudeM', 'environment.temperatureC'],
    metric: 'greatestMass',
    electric: true,
  },
} satisfies Record<string, ReadyStudy>;

export type ReadyStudyId = keyof typeof READY_STUDIES;
export const READY_STUDY_IDS = Object.keys(READY_STUDIES) as ReadyStudyId[];

/** What a design is judged by unless the user chooses: its mission if it has one, with a rotor out if it survives that. */
export function usualMetric(vehicle: Vehicle): MetricId {
  if (!isElectric(vehicle.powertrain)) return 'acai';
  if (!profileIn(missionOf(vehicle.design))) return 'hoverTime';
  return survivalTest(vehicle, 1, 'full')(1) ? 'missionChargeLeftFailed' : 'missionChargeLeft';
}

export const readyStudiesFor = ({ powertrain }: Vehicle): ReadyStudyId[] =>
  READY_STUDY_IDS.filter((id) => isElectric(powertrain) || !(READY_STUDIES[id] as ReadyStudy).electric);

export function readyStudy(vehicle: Vehicle, id: ReadyStudyId): Study {
  const { keys, metric = usualMetric(vehicle) }: ReadyStudy = READY_STUDIES[id];
  const varied = keys(vehicle.design);
  return { vary: varied.map((key) => usualVariation(vehicle, key, varied.length > 1)), metrics: [metric] };
}
