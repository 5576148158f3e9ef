import { InvalidArgumentError, Option, type Command } from 'commander';
import { at, InputError, rethrowAt } from '../../core/common/index.ts';
import { METRIC_IDS, type MetricId } from '../../core/design/index.ts';
import { parseQuantity } from '../../core/math/index.ts';
import {
  pointCount,
  READY_STUDY_IDS,
  readyStudy,
  usualMetric,
  type ReadyStudyId,
  type Shard,
  type StudyResult,
  type Variation,
} from '../../core/studies/index.ts';
import { resolveVehicle } from '../../core/vehicle/index.ts';
import { PAPER } from '../../formats/report/style.ts';
import { describeInput } from '../../present/studies/inputs.ts';
import { drawStudy, type Sheet } from '../../present/studies/picture.ts';
import { STUDY_VIEWS, studyPlot, type StudyView } from '../../present/studies/plot.ts';
import * as sensitivity from '../../present/studies/sensitivity.ts';
import { listedPoints, studyColumns, studyCsv } from '../../present/studies/table.ts';
import { studyTitle, studyVerdict } from '../../present/studies/wording.ts';
import { shardOption, wholeNumberBetween } from '../arguments.ts';
import type { Cli } from '../cli.ts';
import { readDesign, writeFile } from '../files.ts';
import { paragraphs, warningLines } from '../table.ts';
import { columnTable } from '../text/columns.ts';

export interface StudyFiles {
  csv?: string;
  picture?: string;
  view?: StudyView;
}

interface SweepOptions extends StudyFiles {
  vary?: string[];
  study?: ReadyStudyId;
  metric?: MetricId[];
  shard?: Shard;
  workers?: number;
}

const MOST_ROWS = 60;
const [PICTURE_WIDTH, PLOT_HEIGHT] = [900, 520];

/** A bare number is in the key's own unit. */
function parseVariation(text: string): Variation {
  const [, key, given] = /^([^=]+)=(.+)$/s.exec(text)?.map((part) => part.trim()) ?? [];
  if (!key) throw new InputError(`--vary ${text}: write it as KEY=FROM:TO:COUNT, such as payloadKg=0:2:5`);
  if (/^battery$|\.(motor|propeller|esc)$/.test(key)) {
    return { key, parts: given === 'catalogue' ? [] : given.split(',').map((id) => id.trim()) };
  }
  const number = (word: string): number =>
    at(`--vary ${key}`, () => parseQuantity(word, describeInput(key).quantity, { symbol: '', factor: 1, offset: 0 }));
  if (!given.includes(':')) return { key, values: given.split(',').map(number) };
  const [from, to, count = '', ...more] = given.split(':');
  if (!/^\s*[1-9]\d{0,14}\s*$/.test(count) || more.length > 0) {
    throw new InputError(`--vary ${key}: write the range as FROM:TO:COUNT, with a whole COUNT of 1 or more`);
  }
  return { key, from: number(from), to: number(to), count: Number(count) };
}

function metricId(text: string): MetricId {
  const id = METRIC_IDS.find((each) => each.toLowerCase() === text.trim().toLowerCase());
  if (!id) throw new InvalidArgumentError(`The metrics are ${METRIC_IDS.join(', ')}.`);
  return id;
}

function svgPath(path: string): string {
  if (!/\.svg$/i.test(path)) throw new InvalidArgumentError('The picture is an SVG, so end its name in .svg.');
  return path;
}

const withFileOptions = (command: Command): Command =>
  command.option('--csv <file>', 'write the figures as a table').option('--picture <file.svg>', 'draw them', svgPath);

export const withStudyFiles = (command: Command): Command =>
  withFileOptions(command).addOption(
    new Option('--view <view>', 'of a picture of two numbers (default: carpet)').choices(STUDY_VIEWS),
  );

const sheetFor = ({ units }: Cli, title: string): Sheet => ({ width: PICTURE_WIDTH, palette: PAPER, units, title });

export function printStudy(cli: Cli, result: StudyResult, { csv, picture, view = 'carpet' }: StudyFiles): void {
  const { units } = cli;
  const title = `${result.name}: ${studyTitle(result)}`;
  if (csv) writeFile(csv, studyCsv(result, units));
  if (picture) writeFile(picture, drawStudy(studyPlot(result, view, units), PLOT_HEIGHT, sheetFor(cli, title)).svg);
  cli.print(result, () => {
    const { rows } = listedPoints(result, MOST_ROWS);
    return paragraphs(
      `${title}\n${studyVerdict(result, units).text}`,
      columnTable(studyColumns(result, units), rows),
      rows.length < result.points.length && `The best ${rows.length} are shown; --csv and --json give them all.`,
      warningLines(result.warnings, units),
    );
  });
}

export function addSweepCommands(cli: Cli): void {
  const sweep = cli.program
    .command('sweep')
    .description('a trade study: vary inputs of a design, and evaluate each point')
    .argument('<design>', 'a design file')
    .option(
      '--vary <key=from:to:count>',
      'a path in the design file, or a named input; also key=1,2,5, and for a part key=id,id or key=catalogue',
      (text, earlier: string[] = []) => [...earlier, text],
    )
    .addOption(new Option('--study <id>', 'a ready study').choices(READY_STUDY_IDS))
    .option(
      '--metric <id,...>',
      'what to show; the first ranks the points (default: hoverTime, or the battery left by its mission)',
      (text) => text.split(',').map(metricId),
    )
    .option('--shard <i/n>', 'work out only the ith of n parts; join their --json outputs with "merge"', shardOption)
    .option('--workers <n>', 'use no more threads than this (default: one per core)', wholeNumberBetween(1, 1024));
  withStudyFiles(sweep).action(async (path: string, options: SweepOptions) => {
    const { shard, workers } = options;
    const design = readDesign(path);
    const vehicle = resolveVehicle(design);
    const ready = options.study && readyStudy(vehicle, options.study);
    const vary = [...(ready?.vary ?? []), ...(options.vary ?? []).map(parseVariation)];
    if (vary.length === 0) throw new InputError('give --vary KEY=FROM:TO:COUNT, or a ready --study');
    const metrics = options.metric ?? ready?.metrics ?? [usualMetric(vehicle)];
    let done = 0;
    const onProgress = ({ points, vary: inputs }: StudyResult): void =>
      cli.progress(`${(done += points.length)} of ${Math.ceil(pointCount(inputs) / (shard?.of ?? 1))} points`);
    const reports = Boolean(cli.program.opts().json);
    const input = { design, vary, metrics, reports, shard, workers };
    printStudy(cli, await cli.call('study.run', input, { onProgress }).catch(rethrowAt(path)), options);
  });

  withFileOptions(cli.program.command('sensitivity'))
    .description('which uncertain figure matters most, and so what to weigh or measure first')
    .argument('<design>', 'a design file')
    .option('--metric <id>', 'the result in question (default: hoverTime)', metricId)
    .action(async (path: string, { metric, csv, picture }: StudyFiles & { metric?: MetricId }) => {
      const design = readDesign(path);
      const found = await cli.call('study.sensitivity', {
        design,
        metric: metric ?? usualMetric(resolveVehicle(design)),
      });
      const title = `${design.name}: ${sensitivity.uncertaintyTitle(found)}`;
      if (csv) writeFile(csv, sensitivity.uncertaintyCsv(found));
      if (picture) writeFile(picture, sensitivity.drawUncertainty(found, sheetFor(cli, title)).svg);
      cli.print(found, () =>
        paragraphs(
          `${title}\n${sensitivity.uncertaintyVerdict(found, cli.units)}`,
          found.effects.length > 0 && columnTable(sensitivity.effectColumns(found, cli.units), found.effects),
        ),
      );
    });
}
