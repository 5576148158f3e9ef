import {
  chosenAllocator,
  commandsSchema,
  DEFAULT_SAMPLES,
  findAllocator,
  MOST_SAMPLES,
  type AllocatedCommand,
  type AllocatorChoice,
  type FailureFidelity,
} from '../../core/allocation/index.ts';
import {
  ALLOCATOR_COLUMNS,
  FIDELITY_COLUMNS,
  fidelityCases,
  tableVerdict,
  trimVerdict,
  type WordedTable,
} from '../../present/allocation/wording.ts';
import { at, listOf, parseWith, type OptionValues } from '../../core/common/index.ts';
import { degrees, formatNumber, NO_VALUE } from '../../core/math/index.ts';
import type { Design } from '../../core/design/index.ts';
import { resolveVehicle } from '../../core/vehicle/index.ts';
import { rotorNumbers, setOption, wholeNumberBetween } from '../arguments.ts';
import type { Cli } from '../cli.ts';
import { readDesign, readJson } from '../files.ts';
import { paragraphs, table } from '../table.ts';

interface Flags {
  allocator?: string;
  set?: OptionValues;
  failed?: number[];
}

const AXIS_LABELS = ['Thrust (N)', 'Roll (N m)', 'Pitch (N m)', 'Yaw (N m)', 'Forward (N)', 'Right (N)'];

export function addAllocationCommands(cli: Cli): void {
  const declare = (name: string, description: string) =>
    cli.program
      .command(name)
      .description(description)
      .argument('<design>', 'a design file')
      .option('--allocator <id>', "see `list allocators` (default: the design's, or the recommended one)")
      .addOption(setOption('an option of that allocator; may be repeated'))
      .option('--failed <rotors>', 'stopped rotors that the allocator knows of, such as 1,4', rotorNumbers);

  declare('allocate', 'share wrenches out among the rotors')
    .requiredOption('--commands <file>', 'a JSON array of [thrust up, roll, pitch, yaw] in N and N m')
    .option('--normalised', "take the commands in the autopilot's own scale, and give its outputs")
    .action(async (file: string, flags: Flags & { commands: string; normalised?: boolean }) => {
      const situation = situationOf(file, flags);
      const commands = readJson(flags.commands, (value) => parseWith(commandsSchema, value));
      const results = await cli.call('allocation.allocate', { ...situation, commands, normalised: flags.normalised });
      cli.print(results, () => describeAllocations(results));
    });

  declare('allocators', 'compare every allocator on a design: efficiency, direction error, extra power and time')
    .option(
      '--samples <count>',
      'demands behind each sampled efficiency',
      wholeNumberBetween(100, MOST_SAMPLES),
      DEFAULT_SAMPLES,
    )
    .action(async (file: string, flags: Flags & { samples: number }) => {
      const situation = situationOf(file, flags);
      const allocators = await cli.call('allocation.table', { ...situation, samples: flags.samples });
      const fidelity = await cli.call('allocation.fidelity', situation);
      const leastPowerTrim = await cli.call('allocation.leastPowerTrim', situation);
      const { design, failed } = situation;
      const stopped = failed.length > 0 ? `, with rotor${failed.length > 1 ? 's' : ''} ${listOf(failed)} stopped` : '';
      cli.print({ name: design.name, failed, ...allocators, fidelity, leastPowerTrim }, () =>
        paragraphs(
          `${design.name}${stopped}\n${tableVerdict(allocators)}`,
          describeTable(allocators),
          describeFidelity(fidelity, situation.allocator.id, failed.length > 0),
          leastPowerTrim && trimVerdict(leastPowerTrim),
        ),
      );
    });
}

/** The design's options for its allocator hold unless another allocator is named; `--set` goes on top. */
function situationOf(file: string, flags: Flags): { design: Design; allocator: AllocatorChoice; failed: number[] } {
  const design = readDesign(file);
  const own = at(file, () => chosenAllocator(resolveVehicle(design)));
  const { id } = flags.allocator === undefined ? at(file, () => findAllocator(own.id)) : findAllocator(flags.allocator);
  const options = { ...(id === own.id && own.options), ...flags.set };
  return { design, allocator: { id, options }, failed: flags.failed ?? [] };
}

/** Rounding error would otherwise show as 1e-17. */
const figure = (value: number): string => formatNumber(Math.abs(value) < 1e-9 ? 0 : value, 4);

function describeAllocations(results: AllocatedCommand[]): string {
  if (results.length === 0) return 'The file holds no commands.';
  const perRotor = (title: string, of: (result: AllocatedCommand) => number[] | undefined): string | undefined => {
    const rotors = of(results[0])?.map((_, rotor) => `Rotor ${rotor + 1}`);
    const rows = results.map((result, index) => [index + 1, ...(of(result) ?? []).map(figure)]);
    return rotors && `${title}\n${table([['Command', ...rotors], ...rows])}`;
  };
  const achieved = table([
    ['Command', ...AXIS_LABELS.slice(0, results[0].achieved.length), 'Rotors at a limit'],
    ...results.map((result, index) => [
      index + 1,
      ...result.achieved.map(figure),
      result.saturated.join(', ') || NO_VALUE,
    ]),
  ]);
  const hasGimbals = results.some(({ sideAnglesRad }) => sideAnglesRad?.some((angle) => angle !== 0));
  return paragraphs(
    perRotor('Outputs', ({ outputs }) => outputs),
    perRotor('Thrusts (N)', ({ thrustsN }) => thrustsN),
    perRotor('Servo angles (°)', ({ anglesRad }) => anglesRad?.map(degrees)),
    hasGimbals && perRotor('Side angles (°)', ({ sideAnglesRad }) => sideAnglesRad?.map(degrees)),
    `Achieved\n${achieved}`,
  );
}

function describeTable({ allocators, volume, hoverVolume }: WordedTable): string {
  const rows = allocators
    .filter(({ whyNot }) => whyNot === null)
    .map((row) => [
      row.id,
      ...ALLOCATOR_COLUMNS.map((column) => column.text(row)),
      [row.chosen && 'chosen', row.recommended && 'recommended'].filter(Boolean).join(', '),
    ]);
  return paragraphs(
    table([['Allocator', ...ALLOCATOR_COLUMNS.map(({ label }) => label), ''], ...rows]),
    `The shares are of ${formatNumber(volume)} N (N m)³, and at hover of ${formatNumber(hoverVolume)} (N m)³. One with a range, ±, ≥ or ≤ is sampled; that is its 95 % interval.`,
    allocators.flatMap(({ id, whyNot }) => (whyNot === null ? [] : `${id} does not apply. ${whyNot}`)).join('\n'),
  );
}

function describeFidelity(cases: FailureFidelity, id: string, hasFailure: boolean): string {
  return table([
    [`Fidelity of ${id}`, ...FIDELITY_COLUMNS.map(({ label }) => label)],
    ...fidelityCases(cases, hasFailure).map(({ label, fidelity }) => [
      label,
      ...FIDELITY_COLUMNS.map((column) => (fidelity ? column.text(fidelity) : NO_VALUE)),
    ]),
  ]);
}
