import type { Command } from 'commander';
import { EVIDENCE_NAMES } from '../../present/performance/evidence.ts';
import { formatQuantity } from '../../core/math/index.ts';
import { designFileText } from '../../core/design/index.ts';
import type { Cli } from '../cli.ts';
import { readDesign, writeFile } from '../files.ts';
import { paragraphs, table } from '../table.ts';

/** The subcommands of `parts` that deal with thrust-stand runs. */
export function addRunCommands(cli: Cli, parts: Command): void {
  parts
    .command('runs')
    .description('list the thrust-stand runs of a motor or a propeller, or all of them')
    .argument('[id]')
    .action(async (partId: string | undefined) => {
      if (partId !== undefined) await cli.call('catalogue.get', { id: partId });
      const runs = await cli.call('runs.list', { partId });
      const rows = runs.map(({ id, name, isTied, pointCount, mostThrustN }) => [
        ...[isTied ? name : `${name} (needs its parts)`, pointCount],
        ...[formatQuantity(mostThrustN, 'force'), id],
      ]);
      cli.print(runs, () => (rows.length > 0 ? table([['Run', 'Points', 'Top thrust', 'Id'], ...rows]) : 'No runs.'));
    });

  parts
    .command('calibrate')
    .description("put the catalogue's thrust-stand runs of a design's motors and propellers into its file")
    .argument('<design>')
    .requiredOption('--out <file>', 'where to write the design; it may be the same file')
    .action(async (path: string, { out }: { out: string }) => {
      const { design, pairs } = await cli.call('runs.attach', { design: readDesign(path) });
      writeFile(out, designFileText(design));
      const rows = pairs.map(({ propulsor, run, evidence, calibrated }) => [
        propulsor,
        run === null ? 'None in the catalogue' : calibrated ? run : `${run} (not used)`,
        EVIDENCE_NAMES[evidence],
      ]);
      cli.print({ file: out, pairs }, () =>
        paragraphs(
          rows.length > 0 ? table([['Propulsor', 'Run', 'Evidence'], ...rows]) : 'The design has no real parts.',
          `Wrote ${out}.`,
        ),
      );
    });
}
