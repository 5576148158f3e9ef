import { groupBy, nullIfInvalid } from '../../../common/index.ts';
import {
  courseOfProfile,
  distanceOf,
  releasedBy,
  roundTrip,
  steadyFlight,
  windOf,
  type Profile,
} from '../../../flight/index.ts';
import { subtract, sum, type Vec3 } from '../../../math/index.ts';
import { dischargeTime, openCircuitVoltage, type Load } from '../../../propulsion/index.ts';
import { healthWithout, hoverTrim, type Vehicle } from '../../../vehicle/index.ts';
import { cached } from '../../caching.ts';
import type { Brief } from '../brief.ts';
import { fliesWithRotorOut } from '../mission.ts';
import type { Thresholds } from '../requirements.ts';
import { analysesOf, type Candidate } from './candidate.ts';
import type { Pack } from './voltage-classes.ts';

/** Stretches that are flown alike. Times are in seconds, and `released` is no less than any of theirs [kg]. */
interface State {
  air: Vec3;
  released: number;
  /** Of the profile: in its cruises, and in all else. */
  cruising: number;
  other: number;
  /** Of the round trip: as planned, and for each further metre of radius. */
  round: number;
  perMetre: number;
}

/** No steady flight but a descent takes less than this share of the power of hover. */
const LEAST_OF_HOVER = 0.45;
/** For what the bound leaves out: the trim's shift with the battery and the payload, and the steps of the discharge. */
const SLACK = 0.98;
/** The loads are worked out again once the mass has grown by this factor. */
const MASS_STEP = 1.03;
const RELEASE_STEPS = 8;

/** What one frame with its propulsors takes in each state, at no more than the mass of the candidates that follow. */
export interface KnownLoads {
  vehicle: Vehicle;
  health: number[] | undefined;
  thrusts: number[];
  massKg: number;
  loads: Load[];
}

/**
 * Bounds on what a candidate can do on a profile, from the energy that it takes. They rest on one law: the same drives
 * take no less power under a heavier aircraft. Lean and throttle are left to the full model.
 */
export class MissionBound {
  readonly #brief: Brief;
  readonly #states: State[];
  /** Over the ground [m]: in the cruises, in all, and to the job. */
  readonly #cruising: number;
  readonly #distance: number;
  readonly #radius: number;
  /** The least state of charge that it may land with. */
  readonly reserve: number;
  readonly #energies = new WeakMap<Pack, number>();

  constructor(brief: Brief, profile: Profile, reserve: number) {
    this.#brief = brief;
    this.reserve = profile.reserveFraction ?? (profile.reserveS === undefined ? reserve : 0);
    this.#distance = distanceOf(profile.segments);
    this.#cruising = distanceOf(profile.segments.filter(({ kind }) => kind === 'cruise'));
    const round = roundTrip(profile);
    const cruises = round.segments.filter((segment) => segment.kind === 'cruise');
    this.#radius = cruises[0]?.distanceM ?? 0;
    const step = releasedBy(profile.segments) / RELEASE_STEPS;
    const wind = windOf(profile);
    const pieces = courseOfProfile(round).stretches.map(({ part, timeS, velocity, releasedKg }): State => {
      const segment = round.segments[part];
      const [north, east, up] = subtract(velocity, wind);
      const planned = profile.segments.includes(segment) ? timeS : 0;
      const isEnd = segment.kind === 'cruise' && (segment === cruises[0] || segment === cruises.at(-1));
      return {
        air: [Math.hypot(north, east), 0, up],
        released: step && step * Math.ceil(releasedKg / step - 1e-9),
        cruising: segment.kind === 'cruise' ? planned : 0,
        other: segment.kind === 'cruise' ? 0 : planned,
        round: timeS,
        perMetre: isEnd ? 1 / segment.speedMS : 0,
      };
    });
    const flown = pieces.filter(({ round, perMetre }) => round + perMetre > 0);
    const alike = groupBy(flown, ({ air, released }) => `${air[0].toFixed(3)} ${air[2]} ${released}`);
    this.#states = [...alike.values()].map((group) => {
      const total = (key: Exclude<keyof State, 'air'>): number => sum(group.map((state) => state[key]));
      const times = { cruising: total('cruising'), other: total('other'), round: total('round') };
      return { ...group[0], ...times, perMetre: total('perMetre') };
    });
  }

  /** The flight takes no less than this long a hover at the take-off mass [s]. */
  leastHoverTime({ fliesProfile, rangeM }: Thresholds, massKg: number): number {
    const stretch = this.#cruising && 1 + (rangeM - this.#distance) / this.#cruising;
    const factor = Math.max(fliesProfile ? 1 : 0, stretch);
    let time = 0;
    for (const { air, released, cruising, other } of this.#states) {
      if (air[2] >= 0) time += (other + factor * cruising) * Math.max(0, 1 - released / massKg) ** 2;
    }
    return LEAST_OF_HOVER * time;
  }

  /** `known` is from a lighter candidate with the same frame and propulsors. Null when it has no trim. */
  loadsOf(candidate: Candidate, known: KnownLoads | null): KnownLoads | null {
    const { massKg } = candidate.scores;
    if (known && massKg < MASS_STEP * known.massKg) return known;
    const trimmed = known ?? this.#trimmed(candidate);
    if (!trimmed) return null;
    const { vehicle, health, thrusts } = trimmed;
    const loads = this.#states.map(({ air, released }): Load => {
      const mass = massKg - released;
      const scaled = thrusts.map((thrust) => (thrust * mass) / vehicle.mass);
      const fly = steadyFlight({ ...vehicle, mass }, { health, thrusts: scaled });
      return fly?.({ velocity: air }).load ?? { power: 0, current: 0 };
    });
    return { vehicle, health, thrusts, massKg, loads };
  }

  /** Writes the bounds into its scores. False when they already miss the limits. */
  allows({ pack, scores }: Candidate, { loads }: KnownLoads, limits: Thresholds): boolean {
    const battery = pack.flown;
    // At one watt, the time is the energy.
    const stored = cached(this.#energies, pack, () => dischargeTime(battery, this.reserve, (voltage) => 1 / voltage));
    const [full, empty] = [openCircuitVoltage(battery, 1), openCircuitVoltage(battery, this.reserve)];
    let [cruising, other, round, perMetre, delivered] = [0, 0, 0, 0, 0];
    this.#states.forEach((state, index) => {
      const { power, current } = loads[index];
      const drawn = SLACK * (power + current * empty + battery.resistance * (power / full) ** 2);
      cruising += state.cruising * drawn;
      other += state.other * drawn;
      round += state.round * drawn;
      perMetre += state.perMetre * drawn;
      delivered += (state.cruising + state.other) * SLACK * (power + current * battery.cutOffVoltage);
    });
    scores.rangeM = cruising && this.#distance + ((stored - other) / cruising - 1) * this.#cruising;
    scores.radiusM = perMetre && Math.max(0, this.#radius + (stored - round) / perMetre);
    scores.energyPerKgKmJ = delivered / ((scores.payloadKg * this.#distance) / 1000);
    if (limits.fliesProfile && cruising + other > stored) return false;
    return (limits.rangeM === 0 || scores.rangeM >= limits.rangeM) && scores.radiusM >= limits.radiusM;
  }

  /** The worst rotor to lose costs no less than the first. */
  #trimmed(candidate: Candidate): Pick<KnownLoads, 'vehicle' | 'health' | 'thrusts'> | null {
    const vehicle = nullIfInvalid(() => analysesOf(this.#brief, candidate).vehicle);
    if (!vehicle) return null;
    const health = fliesWithRotorOut(this.#brief) ? healthWithout(vehicle, [0]) : undefined;
    const trim = hoverTrim(vehicle, health);
    return trim && { vehicle, health: health && [...health], thrusts: [...trim.thrusts] };
  }
}
