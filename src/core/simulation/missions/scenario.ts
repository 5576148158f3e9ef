import {
  choiceOption,
  InputError,
  numberOption,
  parseWith,
  wholeNumberOption,
  type OptionValues,
} from '../../common/index.ts';
import { degrees, radians } from '../../math/index.ts';
import { MOST_ROTORS } from '../../structure/index.ts';
import { afterRelease, type Vehicle } from '../../vehicle/index.ts';
import {
  askedAt,
  boundedAcceleration,
  Carrier,
  demandsAlong,
  EXAMPLE_WAYPOINTS,
  judgeCases,
  LONGEST_MISSION,
  MISSION_DEFAULTS,
  missionOf,
  missionSchema,
  peakDemands,
  pieceAt,
  pieceValue,
  planMission,
  planProfile,
  profileIn,
  windOf,
  type Mission,
  type MissionCase,
  type MissionWarning,
  type PathDemand,
  type PlannedMission,
} from '../../flight/index.ts';
import type { ControlContext, PositionLoop } from '../../control/index.ts';
import type { FlightEvent, FlightPlan, Scenario, ScenarioTable } from '../scenarios/scenario.ts';
import { waypointsOfTable, WAYPOINT_COLUMNS } from './waypoint-table.ts';

/** The vehicle hovers this long at the last waypoint, so that the outcome is judged at rest [s]. */
const FINAL_HOVER = 3;
/** From a rotor's stopping to the allocator's knowing [s]. */
const DETECTION_DELAY = 0.1;
/** Where the limits guarantee less room for corrections than this, the flight is tried with this [m/s²]. */
const LEAST_ROOM = 1;
/** From the path's north, east and up to the simulator's north, east and down, and back. */
const SENSE = [1, 1, -1];

export interface RotorLoss {
  /** From 0. */
  rotor: number;
  /** [s] */
  time: number;
}

/** The flight of a planned mission under the bounded position controller, from a full battery, facing north. */
export function missionFlight(vehicle: Vehicle, planned: PlannedMission, loss?: RotorLoss): FlightPlan {
  const { path, duration, arrivals } = planned;
  const events: FlightEvent[] = (planned.releasedKg ? [] : arrivals)
    .slice(1, MOST_MARKS + 1)
    .map((time, index) => ({ kind: 'mark', time, label: `Waypoint ${index + 2}` }));
  if (loss) events.push(lossEvent(vehicle, loss, duration));
  events.push(...releaseEvents(vehicle, planned));
  const demands = demandsAlong(vehicle, planned);
  const [{ judged }] = judgeCases(
    planned,
    [loss ? new Carrier(vehicle).failures()[loss.rotor] : new Carrier(vehicle)],
    demands,
  );
  const wind = windOf(planned.outing);
  const room = Math.max(LEAST_ROOM, judged.correctionRoomMS2 ?? 0);
  const bounds = peakDemands(demands).map((peak) => peak + room);
  const clock = { time: 0 };
  return {
    kind: 'flight',
    duration: duration + FINAL_HOVER,
    charge: 1,
    leans: true,
    events: events.sort((a, b) => a.time - b.time),
    // A profile has been judged already, by its segments.
    warnings: planned.releasedKg ? [] : caseWarnings(judged),
    ...(planned.outing.windMS && { wind: (_: number, wind_W: Float64Array) => wind_W.set(wind) }),
    steer(time, reference) {
      clock.time = time;
      const piece = pieceAt(path, time);
      for (let k = 0; k < 3; k++) {
        reference.position_W[k] = SENSE[k] * pieceValue(piece, time, 0, k);
        reference.velocity_W[k] = SENSE[k] * pieceValue(piece, time, 1, k);
        reference.acceleration_W[k] = SENSE[k] * pieceValue(piece, time, 2, k);
      }
    },
    positionLoop: (context) => boundedLoop(context, demands, bounds, clock),
  };
}

/** More marks than this would bury a chart. */
const MOST_MARKS = 12;

/** Each at the start of the leg that is flown with less. */
function releaseEvents(vehicle: Vehicle, { path, releasedKg = [] }: PlannedMission): FlightEvent[] {
  return releasedKg.flatMap((released, leg): FlightEvent | [] => {
    const time = path.find((piece) => piece.leg === leg)?.start;
    if (released === (releasedKg[leg - 1] ?? 0) || time === undefined) return [];
    return { kind: 'mass', time, label: 'Payload leaves', vehicle: afterRelease(vehicle, released) };
  });
}

function lossEvent({ rotors }: Vehicle, { rotor, time }: RotorLoss, duration: number): FlightEvent {
  if (rotor >= rotors.length) throw new InputError(`there is no rotor ${rotor + 1}: the design has ${rotors.length}`);
  if (time > duration) {
    throw new InputError(`the rotor would stop at ${time} s, after the mission's end at ${duration.toFixed(1)} s`);
  }
  return { kind: 'health', time, label: `Rotor ${rotor + 1} stops`, rotor, health: 0, detectionDelay: DETECTION_DELAY };
}

function caseWarnings({ verdict, rotorOut, control, broken, reservation }: MissionCase): MissionWarning[] {
  if (verdict === 'feasible') return [];
  const severity = verdict === 'infeasible' ? 'danger' : 'caution';
  return [{ code: `mission-${verdict}`, severity, figures: { rotorOut, control, broken, reservation } }];
}

/**
 * The nested-saturation law, with the damping of the cascade's own velocity gains. What is fed forward allows for the
 * air, and is read ahead on the path by the time that the vehicle takes to deliver it.
 */
function boundedLoop(
  context: ControlContext,
  demands: PathDemand[],
  bounds: number[],
  clock: { time: number },
): PositionLoop {
  const { gains, models, timing } = context;
  const axes = [gains.horizontal, gains.horizontal, gains.vertical].map(({ velocityP }, k) => ({
    bound: bounds[k],
    damping: velocityP / 1.5,
    stiffness: velocityP / 1.5,
  }));
  // Facing north, the vehicle pitches to go north and rolls to go east.
  const leads = [1 / gains.pitch.angleP, 1 / gains.roll.angleP, models.vertical.lag + timing.delay];
  return {
    update(state, reference, acceleration_W) {
      for (let k = 0; k < 3; k++) {
        const error = reference.position_W[k] - state.position_W[k];
        const rateError = reference.velocity_W[k] - state.velocity_W[k];
        const feedforward = askedAt(demands, clock.time + leads[k], k);
        acceleration_W[k] = boundedAcceleration(axes[k], SENSE[k] * feedforward, error, rateError);
      }
    },
    relieve() {
      // The law has no integrator to unwind.
    },
  };
}

function chosenMission({ design }: Vehicle, options: OptionValues, table?: ScenarioTable): Mission {
  if (!table && options.route === 'design') {
    const mission = missionOf(design);
    if (mission?.waypoints.length) return mission;
    throw new InputError('this design has no mission of its own; draw one, or give a table of waypoints');
  }
  return parseWith(missionSchema, {
    waypoints: table ? waypointsOfTable(table) : EXAMPLE_WAYPOINTS,
    speedMS: options.speed,
    climbSpeedMS: options.climbSpeed,
    tiltLimitRad: radians(Number(options.tiltLimitDeg)),
  });
}

const EXAMPLE_ROUTE: MissionWarning = { code: 'example-route', severity: 'note', figures: {} };

const SHARED = " A design's own mission keeps its own.";

export const mission: Scenario = {
  id: 'mission',
  name: 'Waypoint mission',
  summary: 'Flies a smooth path through waypoints from a full battery, and shows the error and the energy used.',
  charts: ['north', 'east', 'altitude', 'rotorLoad', 'current', 'voltage'],
  options: [
    choiceOption(
      'route',
      'Route',
      { example: 'Example', design: 'Their own' },
      'What to fly when no table of waypoints is given: the example, or each design’s own mission. Only a shared route compares designs fairly.',
    ),
    numberOption('speed', 'Speed', 'm/s', [0.05, MISSION_DEFAULTS.speedMS, 100], `On legs without a time.${SHARED}`),
    numberOption(
      'climbSpeed',
      'Climb speed',
      'm/s',
      [0.05, MISSION_DEFAULTS.climbSpeedMS, 50],
      `Up and down.${SHARED}`,
    ),
    numberOption(
      'tiltLimitDeg',
      'Tilt limit',
      '°',
      [1, Math.round(degrees(MISSION_DEFAULTS.tiltLimitRad)), 45],
      `For the path's accelerations.${SHARED}`,
    ),
    wholeNumberOption('rotor', 'Rotor that stops', [0, 0, MOST_ROTORS], '0 for none.'),
    numberOption('failureTime', 'It stops at', 's', [0, 5, LONGEST_MISSION], 'The autopilot knows 0.1 s later.'),
  ],
  table: {
    label: 'Waypoints',
    help: 'North, east and up for each; optionally a time of arrival and a time to hold.',
    columns: WAYPOINT_COLUMNS,
  },
  plan(vehicle, options, table) {
    const rotor = Number(options.rotor);
    const loss = rotor > 0 ? { rotor: rotor - 1, time: Number(options.failureTime) } : undefined;
    const profile = !table && options.route === 'design' && profileIn(missionOf(vehicle.design));
    const planned = profile
      ? planProfile(profile, vehicle.gravity)
      : planMission(chosenMission(vehicle, options, table), vehicle.gravity);
    const plan = missionFlight(vehicle, planned, loss);
    return table || options.route === 'design'
      ? plan
      : { ...plan, warnings: [...(plan.warnings ?? []), EXAMPLE_ROUTE] };
  },
};
