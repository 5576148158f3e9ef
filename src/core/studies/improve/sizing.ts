import {
  nameOf,
  prepareBattery,
  prepareMotor,
  type Battery,
  type Catalogue,
  type ElectricPropulsor,
  type Entry,
} from '../../parts/index.ts';
import { nullIfInvalid } from '../../common/index.ts';
import { clamp, INCH, nelderMead } from '../../math/index.ts';
import { cellProblems, openCircuitVoltage } from '../../propulsion/index.ts';
import { Analyses, type Design } from '../../design/index.ts';
import { resolveVehicle } from '../../vehicle/index.ts';
import { isForMultirotors } from '../search/pairing.ts';
import { flightScoresOf, overLimits, type FlightScores } from '../search/scoring.ts';

/** A motor and a two-bladed propeller that need not exist. Their other figures follow the catalogue's trends. */
export interface IdealParts {
  kvRpmPerV: number;
  motorMassKg: number;
  diameterM: number;
  pitchM: number;
}

export interface Sizing {
  ideal: IdealParts;
  design: Design;
  performance: FlightScores;
  /** Whether it meets everything that was asked, with every part within its limits. */
  meets: boolean;
  /** The most alike first. */
  nearest: { motors: NearPart[]; propellers: NearPart[] };
}

export interface NearPart {
  id: string;
  name: string;
  figures: Partial<IdealParts>;
}

export interface SizingProblem {
  /** `extra` holds the problem's own variables, as factors on their starting values. */
  build(propulsor: ElectricPropulsor, extra: number[]): Design;
  extraCount: number;
  /** A first guess. */
  massKg: number;
  rotorCount: number;
  battery: Battery;
  largestPropellerM: number;
  /** To be made least; a logarithm, so that its scale is that of the shortfalls. */
  cost(performance: FlightScores): number;
  /** The shares by which requirements are missed; zero or less where they are met. */
  shortfalls(performance: FlightScores): number[];
}

/** The span of the catalogue, outside which its trends mean little. */
const MOTOR_MASSES = [0.002, 4] as const;
const DIAMETERS = [0.03, 1.05] as const;
/** Pitch over diameter of multirotor propellers. Finer ones need tip speeds that no maker offers. */
const PITCH_RATIOS = [0.3, 0.9] as const;
const PENALTY = 30;
/** Requirements are aimed this far inside, so that the optimum does not lie a hair outside them. */
const AIM = 0.002;
const EVALUATIONS = 900;

const threeDigits = (value: number): number => Number(value.toPrecision(3));

const propulsorOf = ({ kvRpmPerV, motorMassKg, diameterM, pitchM }: IdealParts): ElectricPropulsor => ({
  kind: 'electric',
  motor: { name: `Ideal ${threeDigits(kvRpmPerV)} Kv motor`, kvRpmPerV, massKg: motorMassKg },
  propeller: {
    name: `Ideal ${threeDigits(diameterM / INCH)}x${threeDigits(pitchM / INCH)}`,
    diameterM,
    pitchM,
    blades: 2,
  },
});

/** The best Kv, motor mass, diameter and pitch as continuous values; null when none of them can hover. */
export function solveSizing(problem: SizingProblem): (Omit<Sizing, 'nearest'> & { cost: number }) | null {
  const load = problem.massKg / problem.rotorCount;
  const largest = Math.min(problem.largestPropellerM, DIAMETERS[1]);
  const firstDiameter = Math.min(0.33 * Math.sqrt(load), largest);
  // The Kv at which a usual propeller of a given size makes three times the hover thrust, without load.
  const voltage = openCircuitVoltage(prepareBattery(problem.battery), 0.5);
  const usualKv = (diameter: number): number =>
    (60 * Math.sqrt((3 * 9.81 * load) / (0.11 * 1.2))) / diameter ** 2 / (0.8 * voltage);
  const partsAt = ([mass, diameter, pitch, kv]: number[]): IdealParts => {
    const diameterM = clamp(firstDiameter * Math.exp(diameter), Math.min(DIAMETERS[0], largest), largest);
    return {
      motorMassKg: clamp(0.14 * load * Math.exp(mass), ...MOTOR_MASSES),
      diameterM,
      pitchM: diameterM * clamp(0.4 * Math.exp(pitch), ...PITCH_RATIOS),
      kvRpmPerV: clamp(usualKv(diameterM) * Math.exp(kv), 5, 60_000),
    };
  };
  const judge = (point: number[]): { cost: number; result?: Omit<Sizing, 'nearest'> } => {
    const ideal = partsAt(point);
    const analyses = nullIfInvalid(
      () => new Analyses(resolveVehicle(problem.build(propulsorOf(ideal), point.slice(4).map(Math.exp)))),
    );
    if (!analyses) return { cost: 2e4 };
    const { design } = analyses.vehicle;
    const performance = flightScoresOf(analyses);
    if (performance.hoverTimeMin === 0) return { cost: 1e4 - Math.min(10, performance.thrustToWeight) };
    const shortfalls = [overLimits(analyses) ?? 0, ...problem.shortfalls(performance)];
    const penalty = shortfalls.reduce((total, share) => total + Math.max(0, share + AIM), 0);
    // The slight pull to the start keeps a variable from drifting where a clamp has made it idle.
    const cost = problem.cost(performance) + PENALTY * penalty + 1e-4 * Math.hypot(...point);
    return { cost, result: { ideal, design, performance, meets: shortfalls.every((share) => share <= 0) } };
  };
  const start = new Array<number>(4 + problem.extraCount).fill(0);
  const { cost, result } = judge(nelderMead((point) => judge(point).cost, start, 0.4, EVALUATIONS).point);
  return result ? { ...result, cost } : null;
}

const NEAREST_SHOWN = 4;

/** By the ratios of their figures, among the parts that are not flagged and that suit the battery. */
export function nearestParts(
  ideal: IdealParts,
  battery: Battery,
  { motors, propellers }: Catalogue,
): Sizing['nearest'] {
  const pack = prepareBattery(battery);
  const WEIGHTS = { kvRpmPerV: 2, motorMassKg: 1, diameterM: 3, pitchM: 1 };
  const nearest = <Of extends Entry>(entries: Of[], figuresOf: (entry: Of) => Partial<IdealParts>): NearPart[] => {
    const distance = ({ figures }: NearPart): number =>
      Math.hypot(
        ...(Object.entries(figures) as [keyof IdealParts, number][]).map(
          ([key, value]) => WEIGHTS[key] * Math.log(value / ideal[key]),
        ),
      );
    return entries
      .filter(({ flags }) => flags.length === 0)
      .map((entry) => ({ id: entry.id, name: nameOf(entry), figures: figuresOf(entry) }))
      .sort((a, b) => distance(a) - distance(b))
      .slice(0, NEAREST_SHOWN);
  };
  return {
    motors: nearest(
      motors.filter(isForMultirotors).filter(({ figures }) => cellProblems({ motor: figures }, pack).length === 0),
      ({ figures }) => ({ kvRpmPerV: figures.kvRpmPerV, motorMassKg: prepareMotor(figures).mass }),
    ),
    propellers: nearest(propellers.filter(isForMultirotors), ({ figures: { diameterM, pitchM } }) => ({
      diameterM,
      pitchM,
    })),
  };
}
