import { authorityOf, hasServos, hoverWrench, weightOf, type Vehicle } from '../vehicle/index.ts';
import { linearMixer, weightedInverse, type ConstantMixer } from './constant-mixer.ts';
import { mixerEfficiency } from './efficiency.ts';
import { capacityShares, scaledAuthority } from './columns.ts';
import { boxReach, hoverBox, tunedMixer } from './box-mixer.ts';
import { ninvMixer } from './corner-inverse.ts';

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
  /** Why it should not be exported, or null when it beats the pseudo-inverse and fits a table. */
  whyNot: 'no-better' | 'needs-offset' | 'needs-negative-throttle' | 'leaves-rotor-idle' | null;
}

/** A smaller gain than this factor is not worth leaving the familiar mixer for. */
const WORTHWHILE = 1.02;

/** With one-way rotors, as such tables assume. Null on servos, and where four axes cannot be set apart. */
export function mixerOffer(vehicle: Vehicle, id: 'ninv' | 'tuned-inverse'): MixerOffer | null {
  const authority = { ...authorityOf(vehicle), lower: vehicle.rotors.map(() => 0) };
  if (hasServos(vehicle)) return null;
  const scaled = scaledAuthority(authority);
  const onShares = capacityShares(scaled).map((share) => share ** 2);
  const inverse = weightedInverse(scaled, onShares);
  if (inverse.rank < 4) return null;
  const box = hoverBox(scaled, hoverWrench(vehicle));
  const score = (mixer: ConstantMixer): MixerScores => {
    const { whole, atHover } = mixerEfficiency(authority, weightOf(vehicle), mixer);
    return { whole, atHover, reach: boxReach(authority, mixer, box) };
  };
  const mixer = id === 'ninv' ? ninvMixer(scaled) : tunedMixer(scaled, box);
  const scores = score(mixer);
  const baseline = score(linearMixer(inverse.rows));
  const measure = id === 'ninv' ? 'whole' : 'reach';
  const isBetter = (scores[measure] ?? 0) > WORTHWHILE * (baseline[measure] ?? 0);
  return { rows: mixer.rows, scores, baseline, whyNot: isBetter ? whyNoTable(mixer, authority.upper) : 'no-better' };
}

function whyNoTable({ rows, offset }: ConstantMixer, maxThrusts: readonly number[]): MixerOffer['whyNot'] {
  if (offset.some((force, rotor) => Math.abs(force) > 1e-4 * maxThrusts[rotor])) return 'needs-offset';
  if (rows.some(([throttle]) => !(throttle > 0))) return 'needs-negative-throttle';
  const largest = Math.max(...rows.flatMap(([, ...torques]) => torques.map(Math.abs)));
  const idle = rows.some(([, ...torques]) => torques.every((weight) => Math.abs(weight) < 1e-3 * largest));
  return idle ? 'leaves-rotor-idle' : null;
}
