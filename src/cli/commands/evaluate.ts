import type { Command } from 'commander';
import { bestOf, docCell, isShown, metricCell, type Cell } from '../../present/comparison/rows.ts';
import { METRICS, type Design, type Report } from '../../core/design/index.ts';
import { SCORE_GROUPS } from '../../present/comparison/groups.ts';
import { summaryOf } from '../../present/design/summary.ts';
import { VERDICT_LABELS } from '../../present/failures/wording.ts';
import { formatNumber, type UnitSystem } from '../../core/math/index.ts';
import { MOST_ROTORS } from '../../core/structure/index.ts';
import { numberBetween, wholeNumberBetween } from '../arguments.ts';
import type { Cli } from '../cli.ts';
import { readDesign } from '../files.ts';
import { paragraphs, table, warningLines } from '../table.ts';
import { describeScores } from '../../present/design/ratings.ts';

interface Line {
  label: string;
  cells: Cell[];
}

interface Flags {
  recoveryTime?: number;
  steps?: number;
  failures: number;
  all?: boolean;
}

const scoreLines = (reports: Report[], units: UnitSystem, designs: Design[] = []): Line[] =>
  Object.values(SCORE_GROUPS)
    .flat()
    .map((id) => ({
      label: METRICS[id].name,
      cells: reports.map(({ doc, metrics }, index) =>
        id === 'doc' ? docCell(doc, designs[index]) : metricCell(id, (wanted) => metrics[wanted], units),
      ),
    }));

export function addEvaluateCommands(cli: Cli): void {
  const declare = (name: string, description: string): Command =>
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
      );

  async function evaluate(designs: Design[], { recoveryTime, steps, failures }: Flags): Promise<Report[]> {
    const reports: Report[] = [];
    for (const design of designs)
      reports.push(await cli.call('design.evaluate', { design, recoveryTimeS: recoveryTime, steps, failures }));
    return reports;
  }

  /** Every row of the Compare screen. */
  async function allRows(designs: Design[], flags: Flags): Promise<Line[]> {
    const lines: Line[] = [];
    for (const group of await cli.call('comparison.outline', {})) {
      const { title, rows } = group;
      const columns = await Promise.all(
        designs.map((design) => {
          const { recoveryTime: recoveryTimeS = design.analysis?.recoveryTimeS, steps = design.analysis?.steps } =
            flags;
          const asked = { ...design, analysis: { ...design.analysis, recoveryTimeS, steps } };
          return cli.call('comparison.cells', { design: asked, group: title, units: cli.units });
        }),
      );
      const shown = rows
        .map(({ label }, index) => ({ label: `  ${label}`, cells: columns.map((cells) => cells[index]) }))
        .filter(({ cells }) => isShown(group, cells));
      if (shown.length > 0) lines.push({ label: title, cells: [] }, ...shown);
    }
    return lines;
  }

  declare('evaluate', 'score designs: controllability, failures, efficiency and hover').action(
    async (files: string[], flags: Flags) => {
      const reports = await evaluate(files.map(readDesign), flags);
      cli.print(reports, () => reports.map((report) => describeOne(report, cli.units)).join('\n\n\n'));
    },
  );

  declare('compare', 'score designs side by side')
    .option('--all', 'show people every row of the Compare screen')
    .action(async (files: string[], flags: Flags) => {
      const designs = files.map(readDesign);
      const reports = await evaluate(designs, flags);
      const lines = flags.all ? await allRows(designs, flags) : scoreLines(reports, cli.units, designs);
      cli.print(reports, () => describeSideBySide(reports, lines, cli.units));
    });
}

function describeOne(report: Report, units: UnitSystem): string {
  const { recoveryTimeS, steps } = report.doc;
  const failures = report.failures.map(({ rotors, acai, verdict }) => [
    rotors.join(', '),
    formatNumber(acai),
    VERDICT_LABELS[verdict],
  ]);
  return paragraphs(
    `${report.name}\n${summaryOf(report)}.`,
    table(
      scoreLines([report], units).map(({ label, cells }) => [label, cells[0].text]),
      { header: false },
    ),
    report.ratings &&
      table([
        ['Score', 'For its size', 'Limit'],
        ...describeScores(report, units).map(({ label, rating, limit }) => [label, rating?.word ?? '', limit]),
      ]),
    `The DOC is for ${recoveryTimeS} s in ${steps} steps.`,
    failures.length > 0 && table([['Rotors stopped', 'ACAI', 'Verdict'], ...failures]),
    warningLines(report.warnings, units),
  );
}

function describeSideBySide(reports: Report[], lines: Line[], units: UnitSystem): string {
  const rows = lines.map(({ label, cells }) => {
    const best = bestOf(cells);
    return [label, ...cells.map(({ text }, index) => `${text} ${best[index] ? '*' : ' '}`)];
  });
  const remarks = reports.map((report) =>
    `${report.name}: ${summaryOf(report)}.\n${warningLines(
      report.warnings.filter(({ severity }) => severity !== 'note'),
      units,
    )}`.trimEnd(),
  );
  const settings = new Set(reports.map(({ doc }) => `${doc.recoveryTimeS} ${doc.steps}`));
  return paragraphs(
    table([['', ...reports.map(({ name }) => `${name}  `)], ...rows], { alignRight: true }),
    '* the best of its row',
    settings.size > 1 &&
      'The designs state different DOC settings. Give --recovery-time and --steps to compare like with like.',
    remarks.join('\n'),
  );
}
