/** Fits power, its fall with speed, command and drag to all flights at once, with each flight's own wind and levelling error. */
import type { Aerodynamics } from '../../aero/index.ts';
import { steadyFlight } from '../../flight/index.ts';
import { length, radians } from '../../math/index.ts';
import type { Aircraft, Fitted } from '../../structure/index.ts';
import type { FlownCondition } from './conditions.ts';
import { meanCommandOf, throughAir, vehicleWith, type Estimated, type WindVelocity } from './flights.ts';
import { fitWithPriors } from './least-squares.ts';

export interface SteadyEvidence {
  /** From `designAsFlown`. */
  design: Aircraft;
  conditions: FlownCondition[];
}

/** Deviations of each factor's logarithm: before any flight, and the most at which it counts as told. */
const FACTORS = {
  power: { prior: 0.5, told: 0.2 },
  freshAir: { prior: 0.4, told: 0.25 },
  command: { prior: 0.4, told: 0.2 },
  dragArea: { prior: 0.7, told: 0.25 },
  rotorDrag: { prior: 0.4, told: 0.12 },
};
export type SteadyKey = keyof typeof FACTORS;
const KEYS = Object.keys(FACTORS) as SteadyKey[];

/** Of each flight: the wind north and east [m/s], and how far from level its autopilot is mounted. */
const OWN_PRIORS = { wind: 3, windWithoutLean: 1.5, level: radians(1) };
const OWN = 4;

/** Judgements of one condition's error, in hover: of the model, and of gusts over one second. */
const ERRORS = {
  power: { model: 0.015, gusts: 0.05 },
  command: { model: 0.015, gusts: 0.03 },
  lean: { model: radians(0.5), gusts: radians(2) },
};
/** The model's errors double by about this speed [m/s], and where the speed is unknown they are this many times as large. */
const DOUBLING_SPEED = 15;
const WITHOUT_SPEED = 3;

/** A vehicle that can push sideways need not lean as the model does. */
const leansToMove = ({ rotors }: Aircraft): boolean =>
  rotors.every(({ servo, axis = [0, 0, -1] }) => !servo && Math.hypot(axis[0], axis[1]) < 0.2 * Math.abs(axis[2]));

/** One flight's misfits in their own errors, at the factors' values and its own, all in prior deviations. */
function misfitsOf({ design, conditions }: SteadyEvidence, base: Fitted, constants?: Aerodynamics) {
  const usesLean = leansToMove(design) && conditions.some(({ lean }) => lean);
  const windOf = ([north, east]: number[]): WindVelocity => {
    const prior = usesLean ? OWN_PRIORS.wind : OWN_PRIORS.windWithoutLean;
    return [prior * north, prior * east];
  };
  const modelAt = remembered((factors) => {
    const fitted = KEYS.map((key, index) => [key, { value: Math.exp(FACTORS[key].prior * factors[index]), spread: 0 }]);
    const vehicle = vehicleWith(design, { ...base, ...Object.fromEntries(fitted) });
    return { vehicle, fly: steadyFlight(vehicle, { constants }), commandOf: meanCommandOf(vehicle) };
  });
  const nominal = modelAt(KEYS.map(() => 0));
  const sound = conditions.filter((condition) => nominal.fly?.(condition).inOwnWake === false);

  const misfits = remembered((values) => {
    const own = values.slice(KEYS.length);
    // A trial that cannot lift the aircraft has no trim of its own, so it flies on the nominal one.
    const trial = modelAt(values.slice(0, KEYS.length));
    const fly = trial.fly ?? steadyFlight(trial.vehicle, { constants, thrusts: nominal.fly?.(AT_REST).thrusts });
    return sound.flatMap(({ timeS, velocity, acceleration, knowsSpeed, voltageV, powerW, command, lean }) => {
      const state = fly?.({ velocity: throughAir(velocity, windOf(own)), acceleration });
      if (!state) return [];
      const doubt = knowsSpeed ? 1 + length(velocity) / DOUBLING_SPEED : WITHOUT_SPEED;
      const error = ({ model, gusts }: typeof ERRORS.power): number =>
        Math.hypot(doubt * model, gusts / Math.sqrt(timeS));
      const { load, up } = state;
      const rows: number[] = [];
      if (load && powerW) {
        const voltage = voltageV ?? trial.vehicle.powertrain.batteryVoltage ?? 0;
        rows.push(Math.log((load.power + load.current * voltage) / powerW) / error(ERRORS.power));
      }
      if (load && command && voltageV)
        rows.push(Math.log(nominal.commandOf(load, voltageV) / command) / error(ERRORS.command));
      if (lean && usesLean)
        rows.push(
          ...lean.map((part, axis) => (up[axis] + OWN_PRIORS.level * own[2 + axis] - part) / error(ERRORS.lean)),
        );
      return rows;
    });
  });
  return { misfits, windOf };
}

const AT_REST = { velocity: [0, 0, 0] as [number, number, number] };

/** A nudge to one flight's wind leaves every other flight's work as it was. */
function remembered<Result>(work: (values: number[]) => Result): (values: number[]) => Result {
  const known = new Map<string, Result>();
  return (values) => {
    const key = values.join();
    if (!known.has(key)) known.set(key, work(values));
    return known.get(key) as Result;
  };
}

export interface SteadyFit {
  /** Logarithms of the factors that the flights tell. */
  factors: Partial<Record<SteadyKey, Estimated>>;
  /** In the order of the flights. */
  winds: WindVelocity[];
}

/**
 * A factor that the flights do not tell is held at 1, the vaguest first, and the rest are fitted again. Their deviations
 * stay those of the first fit, which allows for the held ones being wrong.
 */
export function fitSteadyFlight(flights: readonly SteadyEvidence[], base: Fitted, constants?: Aerodynamics): SteadyFit {
  const models = flights.map((flight) => misfitsOf(flight, base, constants));
  const ownOf = (values: number[], flight: number): number[] =>
    values.slice(KEYS.length + OWN * flight, KEYS.length + OWN * (flight + 1));
  const fitHolding = (held: SteadyKey[]) =>
    fitWithPriors(
      KEYS.length + OWN * flights.length,
      (values) =>
        models.flatMap(({ misfits }, flight) => misfits([...values.slice(0, KEYS.length), ...ownOf(values, flight)])),
      held.map((key) => KEYS.indexOf(key)),
    );
  const first = fitHolding([]);
  const held: SteadyKey[] = [];
  let fit = first;
  const inLogarithm = (list: number[], key: SteadyKey): number => FACTORS[key].prior * list[KEYS.indexOf(key)];
  const vagueness = (key: SteadyKey): number => inLogarithm(fit.deviations, key) / FACTORS[key].told;
  for (;;) {
    const [vaguest] = KEYS.filter((key) => vagueness(key) > 1).sort((a, b) => vagueness(b) - vagueness(a));
    if (!vaguest) break;
    held.push(vaguest);
    fit = fitHolding(held);
  }
  const told = KEYS.filter((key) => !held.includes(key)).map((key) => [
    key,
    { value: inLogarithm(fit.values, key), deviation: inLogarithm(first.deviations, key) },
  ]);
  return {
    factors: Object.fromEntries(told),
    winds: models.map(({ windOf }, flight) => windOf(ownOf(fit.values, flight))),
  };
}
