import { numberOption } from '../../common/index.ts';
import {
  askedAcceleration,
  commandedThrust,
  leanLimit,
  ownWake,
  steadyFlight,
  type FlightLimit,
} from '../../flight/index.ts';
import { clamp, range, type Vec3 } from '../../math/index.ts';
import { MID_CHARGE } from '../../propulsion/index.ts';
import type { Vehicle } from '../../vehicle/index.ts';
import { LEAD_IN, LONGEST_DURATION } from './common-options.ts';
import type { FlightPlan, Scenario } from './scenario.ts';
import type { SimulationWarning } from '../results/warnings.ts';

/** The speed is approached exponentially, for this many time constants. */
const APPROACH = 8;
/** The first acceleration, as a share of what the lean limit gives. The rest is left for drag. */
const PUSH = 0.4;
/** [s] */
const LEAST_TIME_CONSTANT = 2;
/** Points of what is fed forward, to each time constant. */
const FEED_POINTS = 16;

function cruisePlan(vehicle: Vehicle, speed: number, climb: number, hold: number): FlightPlan {
  const push = PUSH * vehicle.gravity * Math.min(1, Math.tan(leanLimit(vehicle)));
  const lag = Math.max(LEAST_TIME_CONSTANT, Math.hypot(speed, climb) / push);
  const steadyFrom = LEAD_IN + APPROACH * lag;
  const fly = steadyFlight(vehicle);
  const along = (share: number): Vec3 => [share * speed, 0, share * climb];
  const states = range(APPROACH * FEED_POINTS + 1).map((point) => {
    const left = point < APPROACH * FEED_POINTS ? Math.exp(-point / FEED_POINTS) : 0;
    return fly?.({ velocity: along(1 - left), acceleration: along(left / lag) });
  });
  // This only shortens the settling: the integrators take out whatever the plant does otherwise.
  const feed = states.map((state) =>
    state ? askedAcceleration(vehicle, state.up, commandedThrust(vehicle, state)) : along(0),
  );
  // The pack starts so full that it is at half charge while the flight is steady.
  const { battery, batteryVoltage } = vehicle.powertrain;
  const energy = states.reduce(
    (total, state, point) => total + (state?.powerW ?? 0) * (point < states.length - 1 ? lag / FEED_POINTS : hold / 2),
    0,
  );
  return {
    kind: 'flight',
    duration: steadyFrom + hold,
    steadyFrom,
    leans: true,
    charge:
      battery && batteryVoltage ? Math.min(1, MID_CHARGE + energy / batteryVoltage / battery.capacity) : undefined,
    events: [{ kind: 'mark', time: steadyFrom, label: 'Steady' }],
    steer(time, { position_W, velocity_W, acceleration_W }) {
      if (time < LEAD_IN) return;
      const lags = (time - LEAD_IN) / lag;
      const share = -Math.expm1(-lags);
      position_W[0] = speed * lag * (lags - share);
      position_W[2] = -climb * lag * (lags - share);
      velocity_W[0] = speed * share;
      velocity_W[2] = -climb * share;
      const point = Math.min(Math.floor(lags * FEED_POINTS), feed.length - 2);
      const blend = clamp(lags * FEED_POINTS - point, 0, 1);
      acceleration_W[0] = feed[point][0] + blend * (feed[point + 1][0] - feed[point][0]);
      acceleration_W[2] = -(feed[point][2] + blend * (feed[point + 1][2] - feed[point][2]));
    },
    warnings: [
      ...(states.at(-1)?.inOwnWake ? [ownWake(vehicle, -climb)] : []),
      ...beyondReach(states.at(-1)?.limitedBy ?? null),
    ],
  };
}

const beyondReach = (limitedBy: FlightLimit | null): SimulationWarning[] =>
  limitedBy ? [{ code: 'speed-out-of-reach', severity: 'caution', figures: { limitedBy } }] : [];

export const cruise: Scenario = {
  id: 'cruise',
  name: 'Cruise',
  summary: 'Gathers speed to the north and holds it, on a half-full pack: the power and the lean that it takes.',
  rankBy: 'steadyPowerW',
  charts: ['pitch', 'altitude', 'rotorLoad', 'current'],
  options: [
    numberOption('speed', 'Speed', 'm/s', [0, 10, 100], 'Over the ground.'),
    numberOption('climb', 'Climb', 'm/s', [-30, 0, 30], 'Negative in a descent.'),
    numberOption('duration', 'Held for', 's', [1, 5, LONGEST_DURATION], 'The steady figures are means over this time.'),
  ],
  plan: (vehicle, { speed, climb, duration }) => cruisePlan(vehicle, Number(speed), Number(climb), Number(duration)),
};
