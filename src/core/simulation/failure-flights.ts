import { verdictOf, type Verdict } from '../authority/index.ts';
import type { Warning } from '../common/index.ts';
import { tune } from '../control/index.ts';
import {
  autopilotOf,
  firmwareOf,
  namedFirmware,
  setupOf,
  type AutopilotSettings,
  type Setup,
} from '../firmware/index.ts';
import { range } from '../math/index.ts';
import type { Health, Vehicle } from '../vehicle/index.ts';
import { fly } from './fly.ts';
import { pilotFor, type BoardName } from './pilot.ts';
import { fallsShort, OUTCOME_RANKS } from './results/outcome.ts';
import type { Outcome, Run } from './results/run.ts';
import type { Shortfall } from './results/warnings.ts';
import { usualFailurePlan } from './scenarios/rotor-faults.ts';

/** A change of the design's `autopilot` section. */
export interface Remedy {
  id: 'upright-axes' | 'remove-motor' | 'remove-with-airmode' | 'no-yaw-headroom' | 'px4' | 'ardupilot';
  settings: AutopilotSettings;
}

/** The two answers for one failure. */
export interface FlownCase {
  /** The stopped rotors, from 1. */
  rotors: number[];
  /** What the airframe can do. */
  verdict: Verdict;
  /** What it does with its set-up, in the scenario `rotor-failure`. */
  outcome: Outcome;
  altitudeLostM: number;
  /** Null unless the flight ends worse than the verdict allows. */
  shortfall: Shortfall | null;
  /** The best of the changes that were flown, where one does better. */
  remedy: (Remedy & { outcome: Outcome }) | null;
}

export interface FailureFlights {
  board: BoardName;
  /** False where the design names no firmware, and `board` is the one that an export would take. */
  isNamed: boolean;
  /** Why that firmware cannot fly the design, which then has no cases. */
  refusal: Warning | null;
  cases: FlownCase[];
}

export interface FailureFlightOptions {
  /** Sets of stopped rotors, from 1. By default none, and then each rotor alone. */
  sets?: number[][];
  /** Wear, which is there from the start and which the autopilot is not told of. */
  health?: Health;
  /** Whether to look for changes that close each gap. That takes several flights more. */
  withRemedies?: boolean;
  onProgress?: (done: number, total: number) => void;
}

/** A flight takes some tens of milliseconds, and a gap several flights. */
export const MOST_FLOWN_SETS = 100;

const REMOVES: AutopilotSettings = { px4RemovesFailedMotor: true };

/** The smallest change first. */
function remediesFor(setup: Setup): Remedy[] {
  const onPx4: Remedy = { id: 'px4', settings: { firmware: 'px4', version: undefined, ...REMOVES } };
  const onArdupilot: Remedy = { id: 'ardupilot', settings: { firmware: 'ardupilot', version: undefined } };
  if (setup.firmware === 'px4') {
    const remove: Remedy = { id: 'remove-motor', settings: { firmware: 'px4', ...REMOVES } };
    const upright: Remedy = { id: 'upright-axes', settings: { ...remove.settings, px4Axes: 'upright' } };
    const isLeaning = setup.rotors.some(({ axis: [x, y] }) => x !== 0 || y !== 0);
    const airmode: Remedy = { id: 'remove-with-airmode', settings: { ...remove.settings, px4Airmode: 'roll-pitch' } };
    return [
      ...(setup.failure === 'ignore' ? [remove] : []),
      ...(isLeaning ? [upright] : []),
      ...(setup.airmode === 'off' ? [airmode] : []),
      onArdupilot,
    ];
  }
  if (setup.firmware !== 'ardupilot') return [onArdupilot, onPx4];
  const headroom: Remedy = { id: 'no-yaw-headroom', settings: { firmware: 'ardupilot', ardupilotYawHeadroom: 0 } };
  return [...(setup.yawHeadroom > 0 ? [headroom] : []), onPx4];
}

type Flier = (rotors: number[]) => Run;

function flierOf(vehicle: Vehicle, health?: Health): Flier {
  const { gains, timing } = tune(vehicle);
  const setup = { ...pilotFor(vehicle, { id: firmwareOf(vehicle) }), gains, timing, traceSamples: 1 };
  return (rotors) => fly(vehicle, usualFailurePlan(vehicle, rotors, health), setup);
}

/** Flies failures on the design's set-up, as its export writes it. */
export function failureFlights(vehicle: Vehicle, options: FailureFlightOptions = {}): FailureFlights {
  const { health, withRemedies = false, onProgress } = options;
  const sets = options.sets ?? [[], ...range(vehicle.rotors.length).map((rotor) => [rotor + 1])];
  const isNamed = namedFirmware(vehicle.design) !== undefined;
  const resolved = setupOf(vehicle);
  if (!resolved.ok)
    return { board: { firmware: firmwareOf(vehicle), version: '' }, isNamed, refusal: resolved.why, cases: [] };

  const { firmware, version } = resolved.setup;
  const flyOwn = flierOf(vehicle, health);
  const others = (withRemedies ? remediesFor(resolved.setup) : []).flatMap((remedy) => {
    const design = { ...vehicle.design, autopilot: { ...autopilotOf(vehicle.design), ...remedy.settings } };
    const changed = { ...vehicle, design };
    let flier: Flier | undefined;
    const outcomeOf = (rotors: number[]): Outcome =>
      setupOf(changed).ok ? (flier ??= flierOf(changed, health))(rotors).outcome : 'lost';
    return { remedy, outcomeOf };
  });

  const cases = sets.map((rotors, done): FlownCase => {
    onProgress?.(done, sets.length);
    const verdict = verdictOf(
      vehicle,
      vehicle.rotors.map((_, rotor) => (rotors.includes(rotor + 1) ? 0 : (health?.[rotor] ?? 1))),
    );
    const { outcome, metrics, warnings } = flyOwn(rotors);
    const why = warnings.find(({ code }) => code === 'lost-in-recovery' || code === 'heading-not-held');
    let remedy: FlownCase['remedy'] = null;
    for (const other of others) {
      const best: Outcome = remedy?.outcome ?? outcome;
      if (!fallsShort(best, verdict)) break;
      const reached = other.outcomeOf(rotors);
      if (OUTCOME_RANKS[reached] > OUTCOME_RANKS[best]) remedy = { ...other.remedy, outcome: reached };
    }
    const shortfall = (why?.figures as Shortfall | undefined) ?? null;
    return { rotors, verdict, outcome, altitudeLostM: metrics.altitudeLostM ?? 0, shortfall, remedy };
  });
  return { board: { firmware, version }, isNamed, refusal: null, cases };
}
