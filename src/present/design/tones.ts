import type { Verdict } from '../../core/authority/index.ts';
import type { Warning } from '../../core/common/index.ts';
import type { Report } from '../../core/design/index.ts';
import type { Tone } from '../columns.ts';
import { VERDICT_LABELS } from '../failures/wording.ts';
import { badge } from '../columns.ts';

export const VERDICT_TONES: Record<Verdict, Tone> = { full: 'good', 'no-yaw': 'warn', lost: 'bad' };

/** A verdict as a table's badge. */
export const verdictCell = (verdict: Verdict): ReturnType<typeof badge> =>
  badge(VERDICT_LABELS[verdict], VERDICT_TONES[verdict]);

/** The tone of a report's summary. Falling on a failure is a quadcopter's nature, so only a fault when sound is red. */
export function summaryTone({ verdict, failures, warnings }: Report): Tone {
  if (verdict !== 'full') return 'bad';
  if (warnings.some(({ code }) => code === 'verdict-needs-servos-or-reverse')) return 'warn';
  return failures.every((failure) => failure.rotors.length > 1 || failure.verdict === 'full') ? 'good' : 'warn';
}

/** The tone of the gravest warning. Notes leave it good. */
export function warningsTone(warnings: readonly Pick<Warning, 'severity'>[]): Tone {
  const severities = warnings.map(({ severity }) => severity);
  return severities.includes('danger') ? 'bad' : severities.includes('caution') ? 'warn' : 'good';
}
