import { WAYS, type LeverId, type Sensitivity, type TrialScores, type Way } from '../../core/authority/index.ts';
import { formatNumber } from '../../core/math/index.ts';
import { signed } from './wording.ts';

const TRIAL_LABELS: Record<LeverId, Record<Way, string>> = {
  arm: { less: 'Arms 10 % shorter', more: 'Arms 10 % longer' },
  propeller: { less: 'Propellers 10 % smaller', more: 'Propellers 10 % larger' },
  kv: { less: 'Motor Kv 10 % lower', more: 'Motor Kv 10 % higher' },
  voltage: { less: 'Voltage 10 % lower', more: 'Voltage 10 % higher' },
  thrust: { less: 'Thrust 10 % less', more: 'Thrust 10 % more' },
  lag: { less: 'Lag 10 % shorter', more: 'Lag 10 % longer' },
  torque: { less: 'Torque ratio 10 % lower', more: 'Torque ratio 10 % higher' },
  mass: { less: '10 % lighter', more: '10 % heavier' },
  cant: { less: 'Rotors canted 5° against their yaw torque', more: 'Rotors canted 5° with their yaw torque' },
  dihedral: { less: 'Rotors leant 5° outwards', more: 'Rotors leant 5° inwards' },
};

const SCORE_NAMES = { doc: 'DOC', worstAcai: 'Worst single-failure ACAI', hoverTimeMin: 'Hover time' };

export interface WordedSensitivity extends Sensitivity {
  levers: (Sensitivity['levers'][number] & Record<Way, { label: string }>)[];
  /** The labels of `bestTrials`. */
  best: Record<keyof Sensitivity['bestTrials'], string | null>;
  /** What the trials leave out. */
  notes: string[];
}

export function wordSensitivity(sensitivity: Sensitivity): WordedSensitivity {
  const { base, levers, bestTrials, hasTypedInertia, hasBenchRun } = sensitivity;
  const best = (trial: typeof bestTrials.doc): string | null => trial && TRIAL_LABELS[trial.id][trial.way];
  return {
    ...sensitivity,
    levers: levers.map((lever) => ({
      ...lever,
      less: { ...lever.less, label: TRIAL_LABELS[lever.id].less },
      more: { ...lever.more, label: TRIAL_LABELS[lever.id].more },
    })),
    best: { doc: best(bestTrials.doc), worstAcai: best(bestTrials.worstAcai) },
    notes: [
      base.worstAcai === 0 && 'The layout holds the worst ACAI at exactly 0, so more thrust cannot raise it.',
      'The trials do not check current limits or the clearance between propellers.',
      hasTypedInertia && 'The inertia is typed in, so it does not grow with the arms as it really would.',
      hasBenchRun &&
        'Thrust-stand data does not apply to changed parts, so the effect of propeller size and Kv is the plain model’s.',
    ].filter((note) => note !== false),
  };
}

export function bestChangesInWords({ doc, worstAcai }: WordedSensitivity['best']): string {
  const advice = (score: string, label: string | null): string =>
    label
      ? `Best for ${score}: ${label.charAt(0).toLowerCase()}${label.slice(1)}.`
      : `None of these changes raises ${score}.`;
  if (doc && doc === worstAcai) return advice('both DOC and the worst single-failure ACAI', doc);
  return `${advice('DOC', doc)} ${advice('the worst single-failure ACAI', worstAcai)}`;
}

/**
 * A label for each trial, and a column for each score that the design has. A change is a share of the base where that
 * is positive, and a difference otherwise. A `bar` is from -1 to 1, of the column's greatest change.
 */
export function sensitivityTable({ base, levers }: WordedSensitivity): {
  labels: string[];
  columns: { header: string; now: string; cells: { text: string; bar: number }[] }[];
} {
  const trials = levers.flatMap((lever) => WAYS.map((way) => lever[way]));
  const columns = (Object.keys(SCORE_NAMES) as (keyof TrialScores)[]).flatMap((key) => {
    const from = base[key];
    if (from === null) return [];
    const changes = trials
      .map(({ scores }) => scores?.[key])
      .map((to) => (to == null ? null : Number(from > 0 ? (to / from - 1).toFixed(3) : (to - from).toFixed(9))));
    const widest = Math.max(...changes.map((change) => Math.abs(change ?? 0))) || 1;
    const cells = changes.map((change) => ({
      text: signed(change, from > 0 ? 'percent' : 'number', 'metric', 2),
      bar: (change ?? 0) / widest,
    }));
    return { header: SCORE_NAMES[key], now: `now ${formatNumber(from)}${key === 'hoverTimeMin' ? ' min' : ''}`, cells };
  });
  return { labels: trials.map(({ label }) => label), columns };
}
