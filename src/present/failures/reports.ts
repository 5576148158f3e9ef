import type { CaseReport, FailureOverview, FailureReport, Reliability } from '../../core/authority/index.ts';
import { summaryOf } from '../design/summary.ts';
import { wordDiagnosis, type WordedDiagnosis } from './diagnosis.ts';
import { VERDICT_LABELS } from './wording.ts';

export const wordReliability = (reliability: Reliability): Reliability & { assumptions: string[] } => ({
  ...reliability,
  assumptions: [
    ...(reliability.isDefaultRate
      ? ['The failure rate is a round figure for comparing layouts, not a measurement. Put in your own.']
      : []),
    'Propulsors stop outright, independently and at a constant rate, which does not rise when the others work harder.',
    reliability.hasGroupRates
      ? 'A group with a rate of its own also stops all at once, independently of the rest.'
      : 'Nothing stops several rotors at once. Give a group a rate to count a shared part.',
    'The flight goes on to its end after a failure. Landing at once makes a second failure less likely.',
    'The autopilot makes the best use of the rotors that are left. Battery, sensors and pilot never fail.',
  ],
});

export const chancesOf = ({ anyFailure, losesYaw, losesControl }: Reliability): [label: string, chance: number][] => [
  ['A rotor stops', anyFailure],
  [VERDICT_LABELS['no-yaw'], losesYaw],
  [VERDICT_LABELS.lost, losesControl],
];

export const failureHeadline = ({ sound, singleVerdicts }: Pick<FailureOverview, 'sound' | 'singleVerdicts'>): string =>
  summaryOf({ verdict: sound.verdict, singleVerdicts });

export interface WordedFailureReport extends FailureReport {
  headline: string;
  sound: WordedDiagnosis<CaseReport>;
  cases: WordedDiagnosis<CaseReport>[];
  groups: WordedDiagnosis<FailureReport['groups'][number]>[];
  reliability: ReturnType<typeof wordReliability>;
}

export const wordFailureReport = (report: FailureReport): WordedFailureReport => ({
  ...report,
  headline: failureHeadline(report),
  sound: wordDiagnosis(report.sound),
  cases: report.cases.map(wordDiagnosis),
  groups: report.groups.map(wordDiagnosis),
  reliability: wordReliability(report.reliability),
});
