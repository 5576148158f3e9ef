import type { Severity, WarningOf } from '../../common/index.ts';

/** What keeps a board from flying as the design does, though its geometry may be right. */
export interface FaultFigures {
  /** Not `certain` where the file may just be partial. */
  'board-no-output': { motors: number[]; certain: boolean };
  'board-servo': { cause: 'no-rule' | 'follows-roll' | 'follows-pitch' | 'servos-off' | 'no-output' };
  'board-output-order': { motors: { number: number; output: string }[] };
  /** `share` is the thrust at the floor over the weight. */
  'board-floor': { parameter: string; share: number };
  'board-will-not-arm': { parameter: string; above: string };
  'board-stops-healthy-motor': Record<string, never>;
  'board-setting': { parameter: string; board: number; design: number };
}

export type BoardFault = WarningOf<FaultFigures>;

export const noOutput = (motors: number[], severity: Severity = 'danger'): BoardFault[] =>
  motors.length > 0 ? [{ code: 'board-no-output', severity, figures: { motors, certain: severity === 'danger' } }] : [];

export const servoFault = (cause: FaultFigures['board-servo']['cause']): BoardFault => ({
  code: 'board-servo',
  severity: 'danger',
  figures: { cause },
});

/** Outputs in another order than the motors' are right for an aircraft that is wired so, which no file can tell. */
export function outputOrderFaults(motors: readonly { number: number; output?: string }[]): BoardFault[] {
  const wired = motors.flatMap(({ number, output }) => (output ? [{ number, output }] : []));
  const inOrder = wired.every(
    ({ output }, index) => index === 0 || wired[index - 1].output.localeCompare(output, 'en', { numeric: true }) < 0,
  );
  return inOrder ? [] : [{ code: 'board-output-order', severity: 'note', figures: { motors: wired } }];
}
