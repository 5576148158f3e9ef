import { bestOf, cellOf } from '../../core/comparison/rows.ts';
import type { EvaluateOptions, Report } from '../../core/report/evaluate.ts';
import { SCORE_GROUPS } from '../../core/report/score-rows.ts';
import { formatNumber, type UnitSystem } from '../../core/units.ts';
import { MOST_ROTORS } from '../../core/vehicle/design.ts';
import { numberBetween, wholeNumberBetween } from '../arguments.ts';
import type { Cli } from '../cli.ts';
import { readDesign } from '../files.ts';
import { paragraphs, table, warningLines } from '../table.ts';

const VERDICT_WORDS = { full: 'full control', 'no-yaw': 'loses yaw', lost: 'falls' };
const ROWS = SCORE_GROUPS.flatMap((group) => group.rows);

export function addEvaluateCommands(cli: Cli): void {
  const declare = (
    name: string,
    description: string,
    forPeople: (reports: Report[], units: UnitSystem) => string,
  ): void => {
    cli.program
      .command(name)
      .description(description)
      .argument('<design...>', 'design files')
      .option(
        '--recovery-time <seconds>',
        "the DOC's recovery time (default: the design's, or 0.1)",
        numberBetween(0.001, 10),
      )
      .option('--steps <count>', "the DOC's steps (default: the design's, or 16)", wholeNumberBetween(2, 64))
      .option(
        '--failures <count>',
        'score every set of up to this many stopped rotors',
        wholeNumberBetween(0, MOST_ROTORS),
        1,
      )
      .option('--imperial', 'show pounds and inches; JSON is always in SI')
      .action(
        async (
          files: string[],
          flags: { recoveryTime?: number; steps?: number; failures: number; imperial?: boolean },
        ) => {
          const options: EvaluateOptions = {
            recoveryTimeS: flags.recoveryTime,
            steps: flags.steps,
            failures: flags.failures,
          };
          const reports: Report[] = [];
          for (const design of files.map(readDesign))
            reports.push(await cli.call('design.evaluate', { design, ...options }));
          cli.print(reports, () => forPeople(reports, flags.imperial ? 'imperial' : 'metric'));
        },
      );
  };
  declare('evaluate', 'score designs: controllability, failures, efficiency and hover', (reports, units) =>
    reports.map((report) => describeOne(report, units)).join('\n\n\n'),
  );
  declare('compare', 'score designs side by side', describeSideBySide);
}

function describeOne(report: Report, units: UnitSystem): string {
  const { recoveryTimeS, steps } = report.doc;
  const failures = report.failures.map(({ rotors, acai, verdict }) => [
    rotors.join(', '),
    formatNumber(acai),
    VERDICT_WORDS[verdict],
  ]);
  return paragraphs(
    `${report.name}\n${report.summary}.`,
    table(
      ROWS.map((row) => [row.label, row.text(report, units)]),
      { header: false },
    ),
    `The DOC is for ${recoveryTimeS} s in ${steps} steps.`,
    failures.length > 0 && table([['Rotors stopped', 'ACAI', 'Verdict'], ...failures]),
    warningLines(report.warnings),
  );
}

function describeSideBySide(reports: Report[], units: UnitSystem): string {
  const rows = ROWS.map((row) => {
    const cells = reports.map((report) => cellOf(row, report, units));
    const best = bestOf(cells);
    return [row.label, ...cells.map(({ text }, index) => `${text} ${best[index] ? '*' : ' '}`)];
  });
  const remarks = reports.map(({ name, summary, warnings }) =>
    `${name}: ${summary}.\n${warningLines(warnings.filter(({ severity }) => severity !== 'note'))}`.trimEnd(),
  );
  const settings = new Set(reports.map(({ doc }) => `${doc.recoveryTimeS} ${doc.steps}`));
  return paragraphs(
    table([['', ...reports.map(({ name }) => `${name}  `)], ...rows]),
    '* the best of its row',
    settings.size > 1 &&
      'The designs state different DOC settings. Give --recovery-time and --steps to compare like with like.',
    remarks.join('\n'),
  );
}
