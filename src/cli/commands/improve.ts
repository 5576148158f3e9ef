import { join } from 'node:path';
import { InvalidArgumentError, Option } from 'commander';
import { at, fileStem } from '../../core/common/index.ts';
import { radians, type UnitSystem } from '../../core/math/index.ts';
import { FREEDOMS, type DesignSizing, type Freedom, type LayoutImprovements } from '../../core/studies/index.ts';
import {
  describeChange,
  FALLS_SHORT,
  LAYOUT_COLUMNS,
  layoutRows,
  layoutVerdict,
  sizingRows,
  type NamedScores,
} from '../../present/search/improve-wording.ts';
import { sizingInWords } from '../../present/search/wording.ts';
import { designFileText, type Design } from '../../core/design/index.ts';
import { numberBetween, wholeNumberBetween } from '../arguments.ts';
import type { Cli } from '../cli.ts';
import { readDesign, writeFile } from '../files.ts';
import { paragraphs, table } from '../table.ts';
import { nearestText } from '../text/search.ts';
import { flightColumns, type ScoreColumn } from '../../present/search/scores.ts';

interface Options {
  vary?: Freedom[];
  score: 'acai' | 'doc';
  failures: number;
  maxExtraPower: number;
  maxCant: number;
  maxArmTurn: number;
  propulsion?: boolean;
  thrustToWeight: number;
  out?: string;
}

function freedoms(text: string): Freedom[] {
  const words = text
    .toLowerCase()
    .split(',')
    .map((word) => word.trim());
  if (words.every((word) => FREEDOMS.includes(word as Freedom))) return words as Freedom[];
  throw new InvalidArgumentError(`Give some of ${FREEDOMS.join(',')}.`);
}

export function addImproveCommand(cli: Cli): void {
  cli.program
    .command('improve')
    .description('find better spins, arm angles and cant for a design, or its best Kv and propeller')
    .argument('<design>', 'a design file')
    .option('--vary <list>', `what may change (default: ${FREEDOMS.join(',')})`, freedoms)
    .addOption(
      new Option('--score <name>', 'what decides after failures survived').choices(['acai', 'doc']).default('acai'),
    )
    .option('--failures <k>', 'count every set of up to k stopped rotors', wholeNumberBetween(1, 2), 1)
    .option('--max-extra-power <percent>', 'the most by which hover power may rise', numberBetween(0, 100), 5)
    .option('--max-cant <degrees>', 'the greatest lean of a rotor', numberBetween(0, 45), 15)
    .option('--max-arm-turn <degrees>', 'the furthest that an arm may move', numberBetween(0, 45), 15)
    .option('--propulsion', 'instead, give the Kv, diameter and pitch of the longest hover, and the nearest real parts')
    .option('--thrust-to-weight <ratio>', 'the least, with --propulsion', numberBetween(1.2, 30), 2)
    .option('--out <dir>', 'write each proposal as a design file')
    .action(async (path: string, options: Options) => {
      const design = readDesign(path);
      const named = (error: unknown): never =>
        at(path, () => {
          throw error;
        });
      const write = (proposal: Design, suffix: string): void => {
        if (options.out === undefined) return;
        writeFile(join(options.out, `${fileStem(design.name)}-${suffix}.json`), designFileText(proposal));
      };
      if (options.propulsion) {
        const sizing = await cli
          .call('improve.propulsion', { design, minThrustToWeight: options.thrustToWeight })
          .catch(named);
        write(sizing.design, 'ideal');
        sizing.real.forEach((pair, index) => write(pair.design, `real-${index + 1}`));
        return cli.print(sizing, () => paragraphs(design.name, propulsionText(sizing, cli.units)));
      }
      const { vary, score, failures } = options;
      const limits = {
        maxExtraPower: options.maxExtraPower / 100,
        maxCantRad: radians(options.maxCant),
        maxArmTurnRad: radians(options.maxArmTurn),
      };
      const onProgress = (fraction: number): void => cli.progress(`${Math.round(100 * fraction)} %`);
      const found = await cli
        .call('improve.layout', { design, options: { vary, score, failures, ...limits } }, { onProgress })
        .catch(named);
      found.proposals.forEach((proposal, index) => write(proposal.design, String(index + 1)));
      cli.print(found, () => paragraphs(design.name, layoutText(found)));
    });
}

const scoreTable = <Scores>(corner: string, columns: ScoreColumn<Scores>[], rows: NamedScores<Scores>[]): string =>
  table([
    [corner, ...columns.map(({ header }) => header)],
    ...rows.map(({ name, scores }) => [name, ...columns.map(({ value }) => value(scores))]),
  ]);

const layoutText = (found: LayoutImprovements): string =>
  paragraphs(
    layoutVerdict(found),
    scoreTable('Layout', LAYOUT_COLUMNS, layoutRows(found)),
    ...found.proposals.map(({ change }, index) => `${index + 1}. ${describeChange(change).join('\n   ')}`),
  );

const propulsionText = (sizing: DesignSizing, units: UnitSystem): string =>
  paragraphs(
    !sizing.meets && FALLS_SHORT,
    sizingInWords(sizing, units),
    nearestText(sizing, units),
    scoreTable('On this frame', flightColumns(units), sizingRows(sizing)),
  );
