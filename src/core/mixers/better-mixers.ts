import { authorityOf, hoverWrench } from '../vehicle/effectiveness.ts';
import { hasServos } from '../vehicle/actuators.ts';
import { weightOf, type Vehicle } from '../vehicle/vehicle.ts';
import type { ConstantMixer } from '../allocation/allocator.ts';
import { mixerEfficiency } from './efficiency.ts';
import { linearMixer } from '../allocation/kernels/constant-mixer.ts';
import { weightedInverse } from '../math/inverse.ts';
import { capacityShares, problemOf } from '../allocation/problem.ts';
import { boxReach } from './box-mixer.ts';
import { ninvMixer } from '../allocation/mixers/ninv.ts';
import { hoverBox, tunedMixer } from '../allocation/mixers/tuned-inverse.ts';

export interface MixerScores {
  /** Efficiency, as in `mixerEfficiency`. */
  whole: number | null;
  atHover: number | null;
  /** The size of the largest unsaturated box of demands about hover, as a share of the roll and pitch authority. */
  reach: number;
}

/** A constant mixer to set beside the pseudo-inverse in an autopilot that takes a table of factors. */
export interface MixerOffer {
  /** Thrust of each rotor [N] per unit of [thrust, roll, pitch, yaw] in N and N m. */
  rows: number[][];
  scores: MixerScores;
  /** Of the pseudo-inverse on shares of full thrust, which is what the exports write by default. */
  baseline: MixerScores;
  /** Why it should not be exported, in a sentence; null when it beats the pseudo-inverse and fits a table. */
  whyNot: string | null;
}

/** A smaller gain than this factor is not worth leaving the familiar mixer for. */
const WORTHWHILE = 1.02;

/** With one-way rotors, as such tables assume. Null on servos, and where four axes cannot be set apart. */
export function mixerOffer(vehicle: Vehicle, id: 'ninv' | 'tuned-inverse'): MixerOffer | null {
  const authority = { ...authorityOf(vehicle), lower: vehicle.rotors.map(() => 0) };
  if (hasServos(vehicle)) return null;
  const problem = problemOf(authority);
  const onShares = capacityShares(problem).map((share) => share ** 2);
  const inverse = weightedInverse(problem, onShares);
  if (inverse.rank < 4) return null;
  const box = hoverBox(problem, hoverWrench(vehicle));
  const score = (mixer: ConstantMixer): MixerScores => {
    const { whole, atHover } = mixerEfficiency(authority, weightOf(vehicle), mixer);
    return { whole, atHover, reach: boxReach(authority, mixer, box) };
  };
  const mixer = id === 'ninv' ? ninvMixer(problem) : tunedMixer(problem, box);
  const scores = score(mixer);
  const baseline = score(linearMixer(inverse.rows));
  const measure = id === 'ninv' ? 'whole' : 'reach';
  let whyNot: string | null = null;
  if (!((scores[measure] ?? 0) > WORTHWHILE * (baseline[measure] ?? 0))) {
    whyNot = 'It does not beat the pseudo-inverse on this design.';
  } else if (mixer.offset.some((offset, rotor) => Math.abs(offset) > 1e-4 * authority.upper[rotor])) {
    whyNot = "On this design it needs an offset, which an autopilot's table has no place for.";
  }
  return { rows: mixer.rows, scores, baseline, whyNot };
}
