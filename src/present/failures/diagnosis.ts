import { countOf, groupBy, listOf } from '../../core/common/index.ts';
import type { Caveat, Diagnosis, Motion, Reason } from '../../core/authority/index.ts';
import { MOTIONS, rotorsNamed } from './wording.ts';

/** Each goes on from "This". */
export const CAVEATS: Record<Caveat, string> = {
  'servos-or-reverse':
    'rests on servos or reverse thrust. They take time to act, and few autopilots use them after a failure. Simulate it before you rely on it.',
  'three-rotors': 'is flight on three rotors while spinning fast. No stock autopilot flies that: count it as a crash.',
  'giving-up-yaw': 'needs an autopilot that gives up yaw first, and a landing while it turns.',
};

const AXIS_NAMES = ['height', 'roll', 'pitch', 'yaw'];

/** "pitch up and yaw left together" */
const named = (motions: Motion[]): string =>
  `${listOf(motions.map(({ axis, positive }) => MOTIONS[axis][positive ? 0 : 1]))}${motions.length > 1 ? ' together' : ''}`;

/** Rounded down, so that too little never reads as 100 %. */
const percent = (share: number): string => `${Math.floor(100 * share + 1e-9)} %`;

function reasonInWords(reason: Reason): string {
  switch (reason.cause) {
    case null:
      return `Every axis is controllable. It has least in hand to ${named(reason.motions)}.`;
    case 'weight':
      return `It sinks: at full throttle the rotors lift only ${percent(reason.liftShare)} of its weight.`;
    case 'rank': {
      const { axes, controls, balances } = reason;
      const tied = reason.tied.map((axis) => AXIS_NAMES[axis]);
      const loss =
        tied.length === axes - controls
          ? `nothing controls ${listOf(tied, 'or')}`
          : `${listOf(tied)} are tied together: one cannot change without another`;
      return `The rotors give only ${countOf(controls, 'independent control')} for ${axes} axes, so ${loss}. ${balances ? 'A balance exists, but cannot be kept.' : 'No mix of thrusts balances it.'}`;
    }
    case 'layout': {
      const balance =
        reason.idle.length > 0
          ? `It balances only with ${rotorsNamed(reason.idle)} stopped, which leaves nothing to`
          : 'No mix of thrusts balances it: the rotors cannot';
      return `${balance} ${named(reason.motions)}. The layout is the cause, so stronger motors would not help.`;
    }
    case 'saturation': {
      const { motions, liftShare, balancedShare } = reason;
      const balanced = balancedShare ? ` in balance they lift only ${percent(balancedShare)} of its weight,` : '';
      return `The rotors that must ${named(motions)} run out of thrust:${balanced} though all at full throttle make ${percent(liftShare)}. Less weight or more thrust would cure it.`;
    }
  }
}

export type WordedDiagnosis<Report = Diagnosis> = Report & { explanation: string; remark: string | null };

/** Adds which motion is lost and why, or which has least to spare; and what a pilot should know besides. */
export const wordDiagnosis = <Report extends Diagnosis>(report: Report): WordedDiagnosis<Report> => ({
  ...report,
  explanation: `${reasonInWords(report.reason)}${report.verdict === 'no-yaw' ? ' Height, roll and pitch stay controllable if the heading is given up.' : ''}`,
  remark: report.caveat && `This ${CAVEATS[report.caveat]}`,
});

/** Why cases do not keep control, those with one explanation together; and each remark once. */
export function reasonsOf(cases: readonly (Diagnosis & { name: string })[]): {
  reasons: { names: string; explanation: string }[];
  remarks: string[];
} {
  const worded = cases.map(wordDiagnosis);
  const alike = groupBy(
    worded.filter(({ cause }) => cause),
    ({ explanation }) => explanation,
  );
  return {
    reasons: [...alike].map(([explanation, named]) => ({
      names: named.map(({ name }) => name).join(', '),
      explanation,
    })),
    remarks: [...new Set(worded.flatMap(({ remark }) => remark ?? []))],
  };
}
