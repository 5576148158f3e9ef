import { Argument, InvalidArgumentError } from 'commander';
import { KINDS, nameOf, OWN_PREFIX, PART_KINDS, partOf, type PartFilter } from '../../core/parts/index.ts';
import { formatPrice, leftOutOfTotal } from '../../present/parts/price.ts';
import { keyFigures } from '../../present/parts/summary.ts';
import { countOf, InputError } from '../../core/common/index.ts';
import { numberBetween, wholeNumberBetween } from '../arguments.ts';
import type { Cli } from '../cli.ts';
import { readDesign, writeFile } from '../files.ts';
import { paragraphs, table } from '../table.ts';
import { addImportCommand } from './import.ts';
import { addRunCommands } from './runs.ts';

interface FindOptions {
  own?: boolean;
  tested?: boolean;
  unflagged?: boolean;
  where?: PartFilter['ranges'];
  sort?: string;
  descending?: boolean;
  top: number;
  csv?: string;
}

function addRange(text: string, earlier: PartFilter['ranges'] = {}): PartFilter['ranges'] {
  const [, key, from, to = from] = /^(\w+)=(.*?)(?:\.\.(.*))?$/.exec(text) ?? [];
  const [least, most] = [from, to].map((bound) => (bound ? Number(bound) : undefined));
  if ((least ?? most) === undefined || [least, most].some(Number.isNaN)) {
    throw new InvalidArgumentError('Write it as FIGURE=FROM..TO, such as kvRpmPerV=300..500 or massKg=..0.2.');
  }
  return { ...earlier, [key]: { least, most } };
}

export function addCatalogueCommands(cli: Cli): void {
  addImportCommand(cli);
  const parts = cli.program.command('parts').description('search the catalogue, and keep prices');

  parts
    .command('find')
    .description('list the parts whose names or ratings hold all the words')
    .addArgument(new Argument('<kind>').choices(PART_KINDS.map((kind) => KINDS[kind].list)))
    .argument('[words...]', 'such as t-motor 400kv, 10x4.5 or 6s')
    .option('--own', 'only your own parts')
    .option('--tested', 'only parts with a thrust-stand run')
    .option('--unflagged', 'leave out parts whose figures are in doubt')
    .option('--where <figure=from..to>', 'bounds in SI, such as massKg=..0.2; repeatable', addRange)
    .option('--sort <figure>', 'name, price, or a field of the design file such as massKg')
    .option('--descending', 'largest first')
    .option('--top <count>', 'how many to list', wholeNumberBetween(1, 1_000_000), 40)
    .option('--csv <file>', 'write all that match to a CSV file instead')
    .action((list: string, words: string[], options: FindOptions) => find(cli, list, words, options));

  parts
    .command('show')
    .description('print a part as a design file embeds it')
    .argument('<id>')
    .action(async (id: string) => {
      const part = await cli.call('catalogue.part', { id });
      cli.print(part, () => JSON.stringify(part, null, 2));
    });

  parts
    .command('delete')
    .description('delete one of your own parts or runs')
    .argument('<id>')
    .action(async (id: string) => {
      const isRun = id.startsWith(`${OWN_PREFIX}run-`);
      const name = isRun
        ? (await cli.call('runs.delete', { id })).name
        : nameOf(await cli.call('catalogue.delete', { id }));
      cli.print({ id, name }, () => `Deleted ${name}.`);
    });

  addRunCommands(cli, parts);

  parts
    .command('price')
    .description('set your price of a part, or with no amount remove it')
    .argument('<id>')
    .argument('[amount]', 'in your own currency', numberBetween(0, 1e9))
    .action(async (id: string, amount: number | undefined) => {
      const price = amount ?? null;
      await cli.call('catalogue.setPrice', { id, price });
      cli.print({ id, price }, () => (price === null ? `${id} has no price.` : `${id} costs ${formatPrice(price)}.`));
    });

  parts
    .command('cost')
    .description("list a design's parts, and add up your prices")
    .argument('<design>')
    .action(async (path: string) => {
      const cost = await cli.call('catalogue.priceDesign', { design: readDesign(path) });
      const rows = cost.lines.map(({ name, count, price }) => [
        name,
        count,
        formatPrice(price),
        formatPrice(price && price * count),
      ]);
      cli.print(cost, () =>
        paragraphs(
          table([['Part', 'Count', 'Each', 'Sum'], ...rows, ['Total', '', '', formatPrice(cost.total)]]),
          cost.unpriced > 0 && `${leftOutOfTotal(cost.unpriced)} See rotorsmith parts price.`,
        ),
      );
    });
}

async function find(cli: Cli, list: string, words: string[], options: FindOptions): Promise<void> {
  const kind = PART_KINDS.find((candidate) => KINDS[candidate].list === list) ?? 'motor';
  const { own, tested, unflagged, where: ranges, sort: sortBy, descending, top, csv: csvFile } = options;
  const sortKeys = ['name', 'price', ...KINDS[kind].figures.map(({ key }) => key)];
  if (sortBy && !sortKeys.includes(sortBy)) throw new InputError(`--sort: use one of ${sortKeys.join(', ')}`);
  if (Object.keys(ranges ?? {}).some((key) => !sortKeys.includes(key, 1))) {
    throw new InputError(`--where: use one of ${sortKeys.slice(1).join(', ')}`);
  }
  const filter: PartFilter = { kind, text: words.join(' '), own, tested, unflagged, ranges, sortBy, descending };
  if (csvFile) {
    const { csv, count } = await cli.call('catalogue.export', filter);
    writeFile(csvFile, csv);
    return cli.print({ file: csvFile, count }, () => `Wrote ${countOf(count, 'part')} to ${csvFile}.`);
  }
  const { rows, matches } = await cli.call('catalogue.find', { ...filter, limit: top });
  const lines = rows.map((row) => [row.id, nameOf(row), keyFigures(kind, row.figures, cli.units), row.flags.join(' ')]);
  cli.print(
    rows.map((row) => ({ ...partOf(row), flags: row.flags, tested: row.tested })),
    () =>
      matches === 0
        ? `No ${list} match.`
        : paragraphs(
            table([['Id', 'Name', 'Figures', 'Flags'], ...lines]),
            matches > rows.length && `… and ${matches - rows.length} more. Add words, or use --top.`,
          ),
  );
}
