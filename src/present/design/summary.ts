import type { FailureCase, Verdict } from '../../core/authority/index.ts';
import { listOf } from '../../core/common/index.ts';

/** What a single stopped rotor means for the vehicle, in one sentence without its full stop. */
export function summariseFailures(healthy: Verdict, singles: readonly Omit<FailureCase, 'acai'>[]): string {
  if (healthy === 'lost') return 'Cannot hold a hover';
  if (healthy === 'no-yaw') return 'Cannot hold its heading';
  const stops = (verdict: Verdict): string | null => {
    const rotors = singles.filter((single) => single.verdict === verdict).map((single) => single.rotors[0]);
    if (rotors.length === 0) return null;
    return rotors.length === singles.length ? 'any rotor stops' : `rotor ${listOf(rotors, 'or')} stops`;
  };
  const [falls, spins] = [stops('lost'), stops('no-yaw')];
  if (falls) return spins ? `Falls if ${falls}; loses yaw if ${spins}` : `Falls if ${falls}`;
  return spins ? `Loses yaw if ${spins}` : 'Survives any one rotor stopping';
}

/** The same, of a design's report. */
export const summaryOf = ({ verdict, singleVerdicts }: { verdict: Verdict; singleVerdicts: Verdict[] }): string =>
  summariseFailures(
    verdict,
    singleVerdicts.map((single, index) => ({ rotors: [index + 1], verdict: single })),
  );

/** With the `summary` that JSON and the library promise. */
export const wordReport = <Report extends Parameters<typeof summaryOf>[0]>(
  report: Report,
): Report & { summary: string } => ({
  ...report,
  summary: summaryOf(report),
});
