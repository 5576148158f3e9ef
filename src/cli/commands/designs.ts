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
  battery: string;
  esc?: string;
  packs?: number;
  payload?: number;
  wheelbase?: number;
  out?: string;
}

const OUT_HELP = 'the design file to write, which must not exist yet (default: print it)';

export function addDesignCommands(cli: Cli): void {
  function deliver(design: Design, file: string | undefined): void {
    if (file && existsSync(file)) throw new InputError(`${file}: exists already; choose a new name`);
    if (file) writeFile(file, designFileText(design));
    cli.print(design, () => (file ? `Wrote ${design.name} to ${file}.` : designFileText(design).trimEnd()));
  }

  cli.program
    .command('new')
    .description('make a design file from a frame template and catalogue parts')
    .requiredOption('--frame <id>', 'see "list frames"')
    .requiredOption('--motor <part>', 'each part by its id, or by words that fit only one; see "parts"')
    .requiredOption('--propeller <part>')
    .requiredOption('--battery <part>')
    .option('--esc <part>')
    .option('--packs <count>', 'batteries in parallel', wholeNumberBetween(1, 64))
    .option('--payload <mass>', 'such as 1.5kg or 400g', amountOf('mass'))
    .option('--wheelbase <length>', 'such as 650mm (default: the least that clears the propellers)', amountOf('length'))
    .option('--name <text>')
    .option('--out <file>', OUT_HELP)
    .action(async ({ out, payload, wheelbase, ...recipe }: NewFlags) => {
      if (wheelbase !== undefined && wheelbase <= 0) throw new InputError('--wheelbase: must be more than 0');
      const radiusM = wheelbase === undefined ? undefined : wheelbase / 2;
      deliver(await cli.call('designs.build', { ...recipe, payloadKg: payload, radiusM }), out);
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
