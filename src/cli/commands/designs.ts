import { InvalidArgumentError } from 'commander';
import { existsSync } from 'node:fs';
import { InputError } from '../../core/common/index.ts';
import { designFileText, type Design } from '../../core/design/index.ts';
import { amountOf, wholeNumberBetween } from '../arguments.ts';
import type { Cli } from '../cli.ts';
import { writeFile } from '../files.ts';
import { table } from '../table.ts';

interface NewFlags {
  name?: string;
  frame: string;
  motor: string;
  propeller: string;
  boughtFrame?: string;
  battery?: string;
  cell?: string;
  wiring?: { series: number; parallel: number };
  equipment?: string[];
  mass?: number;
  esc?: string;
  packs?: number;
  payload?: number;
  wheelbase?: number;
  out?: string;
}

const OUT_HELP = 'the design file to write, which must not exist yet (default: print it)';

function wiringOf(text: string): NewFlags['wiring'] {
  const [, series, parallel = '1'] = /^(\d+)s(?:(\d+)p)?$/i.exec(text.trim()) ?? [];
  if (!series) throw new InvalidArgumentError('Write it as cells in series and in parallel, such as 6S2P.');
  return { series: Number(series), parallel: Number(parallel) };
}

export function addDesignCommands(cli: Cli): void {
  function deliver(design: Design, file: string | undefined): void {
    if (file && existsSync(file)) throw new InputError(`${file}: exists already; choose a new name`);
    if (file) writeFile(file, designFileText(design));
    cli.print(design, () => (file ? `Wrote ${design.name} to ${file}.` : designFileText(design).trimEnd()));
  }

  cli.program
    .command('new')
    .description('make a design file from a frame and catalogue parts')
    .requiredOption('--frame <id>', 'a layout (see "list frames") or a bought frame (see "parts find frames")')
    .option('--bought-frame <part>', 'to put another layout, such as x8, on a bought frame')
    .requiredOption('--motor <part>', 'each part by its id, or by words that fit only one; see "parts"')
    .requiredOption('--propeller <part>')
    .option('--battery <part>')
    .option('--cell <part>', 'in place of --battery: the cell to build a pack from')
    .option('--wiring <SxP>', 'of those cells, such as 6S2P', wiringOf)
    .option('--equipment <part>', 'repeatable', (part: string, earlier: string[] = []) => [...earlier, part])
    .option('--mass <mass>', 'the all-up mass, if you have weighed it', amountOf('mass'))
    .option('--esc <part>')
    .option('--packs <count>', 'batteries in parallel', wholeNumberBetween(1, 64))
    .option('--payload <mass>', 'such as 1.5kg or 400g', amountOf('mass'))
    .option('--wheelbase <length>', 'such as 650mm (default: the least that clears the propellers)', amountOf('length'))
    .option('--name <text>')
    .option('--out <file>', OUT_HELP)
    .action(async ({ out, payload, wheelbase, mass, cell, wiring, ...recipe }: NewFlags) => {
      if (!cell === !recipe.battery) throw new InputError('give either --battery or --cell');
      if (!cell !== !wiring) throw new InputError('--cell and --wiring go together, as in --cell p45b --wiring 6S2P');
      const cells = cell && wiring ? { cell, ...wiring } : undefined;
      if (wheelbase !== undefined && wheelbase <= 0) throw new InputError('--wheelbase: must be more than 0');
      const radiusM = wheelbase === undefined ? undefined : wheelbase / 2;
      deliver(await cli.call('designs.build', { ...recipe, cells, massKg: mass, payloadKg: payload, radiusM }), out);
    });

  cli.program
    .command('designs')
    .description('list the designs that are saved in the app, or write one as a file')
    .argument('[id]', 'the design to write', wholeNumberBetween(1, Number.MAX_SAFE_INTEGER))
    .option('--out <file>', OUT_HELP)
    .action(async (id: number | undefined, { out }: { out?: string }) => {
      if (id !== undefined) return deliver((await cli.call('designs.get', { id })).design, out);
      if (out) throw new InputError('--out: give the id of the design to write; "rotorsmith designs" lists them');
      const entries = (await cli.call('designs.list', {})).map(({ id, name, updatedAt }) => ({ id, name, updatedAt }));
      const rows = entries.map((entry) => [entry.id, entry.name, entry.updatedAt.slice(0, 16).replace('T', ' ')]);
      cli.print(entries, () => table([['Id', 'Name', 'Changed (UTC)'], ...rows]));
    });
}
