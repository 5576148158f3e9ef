import { Option } from 'commander';
import { basename } from 'node:path';
import { KINDS, PART_KINDS, partOf } from '../../core/parts/index.ts';
import { importRows } from '../../present/parts/imports.ts';
import { failureCases, verdictOf } from '../../core/authority/index.ts';
import { countOf, InputError } from '../../core/common/index.ts';
import { summariseFailures } from '../../present/design/summary.ts';
import type { UnitSystem } from '../../core/math/index.ts';
import { designFileText, type Design } from '../../core/design/index.ts';
import { resolveVehicle } from '../../core/vehicle/index.ts';
import type { Choices, Content, Mapping } from '../../formats/file-contents.ts';
import type { ImportResult } from '../../service/catalogue/import.ts';
import { mapOption, numberBetween, wholeNumberBetween } from '../arguments.ts';
import type { Cli } from '../cli.ts';
import { logFormatAt, readBytes, writeKeepingOld } from '../files.ts';
import { paragraphs, table } from '../table.ts';

const CONTENT_OF_WORD: Record<string, Content> = {
  ...Object.fromEntries(PART_KINDS.map((kind) => [KINDS[kind].list, kind])),
  run: 'run',
  coefficients: 'coefficients',
};

const ROWS_SHOWN = 20;

interface ImportOptions extends Pick<Choices, 'table' | 'name' | 'maker'> {
  dryRun?: boolean;
  as?: string;
  map?: Choices['columns'];
  motor?: string;
  propeller?: string;
  airDensity?: number;
  with?: string[];
  out?: string;
}

export function addImportCommand(cli: Cli): void {
  cli.program
    .command('import')
    .summary("read parts, test data, a design or an autopilot's configuration")
    .description("Reads parts, test data, a design or an autopilot's configuration. The format is detected.")
    .argument('<file>')
    .option('--dry-run', 'show what would be imported, and store nothing')
    .addOption(new Option('--as <content>', 'what a table holds').choices(Object.keys(CONTENT_OF_WORD)))
    .addOption(mapOption())
    .option('--table <number>', 'read only this sheet or table of the file', wholeNumberBetween(1, 1000))
    .option('--name <name>', 'the name of the one part or run in the file')
    .option('--maker <name>', 'the maker of parts for which the file names none')
    .option('--motor <id or words>', 'the motor of a thrust-stand run')
    .option('--propeller <id or words>', 'the propeller of a thrust-stand run')
    .option('--air-density <kg/m3>', 'the air of a thrust-stand run', numberBetween(0.1, 2))
    .option('--with <file...>', "files that belong with an autopilot's: a Lua script, an included Gazebo model")
    .option('--out <file>', 'also write an imported design to this file')
    .action((path: string, options: ImportOptions) => runImport(cli, path, options));
}

async function runImport(cli: Cli, path: string, options: ImportOptions): Promise<void> {
  // A table is imported as what the user says it is.
  const log = logFormatAt(path);
  if (log && !(log === 'CSV' && (options.as || options.map))) {
    throw new InputError(
      `${path}: this is a flight log (${log}), with no thrust in it. To see what it shows: rotorsmith log ${path}\nTo fit a design to it: rotorsmith calibrate DESIGN ${path} --mass MASS --out FILE`,
    );
  }
  const fileAt = (at: string) => ({ name: basename(at), base64: Buffer.from(readBytes(at)).toString('base64') });
  const { dryRun = false, table: tableNumber, name, maker, motor, propeller } = options;
  const input = {
    file: fileAt(path),
    companions: options.with?.map(fileAt),
    choices: { table: tableNumber, name, maker, content: CONTENT_OF_WORD[options.as ?? ''], columns: options.map },
    bench: { motor, propeller, airDensityKgM3: options.airDensity },
  };
  const result = await cli.call('import.run', { ...input, dryRun });
  if (result.questions.length > 0) {
    throw new InputError(paragraphs(`${path}: ${result.questions.join(' ')}`, ...howToAnswer(result.mapping)));
  }
  if (options.out && result.design) writeKeepingOld(options.out, designFileText(result.design));
  else if (options.out) result.assumptions.push(`The file holds no design, so ${options.out} was not written.`);
  cli.print(forScripts(result), () => forPeople(result, cli.units, dryRun, options.out));
}

function howToAnswer(mapping: Mapping | null): string[] {
  if (!mapping || mapping.content === 'coefficients') return ['Use --name.'];
  const rows = mapping.columns.map(({ header, samples, field, unit }, index) => [
    ...[index + 1, header, samples.join('; ')],
    [field, unit].filter(Boolean).join(':'),
  ]);
  const fields = mapping.fields.map(({ key }) => key).join(', ');
  return [
    table([['Column', 'Header', 'Cells', 'Read as'], ...rows]),
    `Use --as ${Object.keys(CONTENT_OF_WORD).join('|')}, and --map COLUMN=FIELD:UNIT for each column, such as --map 3=mass:g.`,
    fields && `Fields: ${fields}.`,
  ];
}

function forScripts({ format, design, designId, parts, runs, assumptions, problems, tally }: ImportResult): unknown {
  const lists = PART_KINDS.map((kind) => [
    KINDS[kind].list,
    parts.filter(({ entry }) => entry.kind === kind).map(({ entry }) => partOf(entry)),
  ]);
  const benchRuns = runs.map(({ run }) => ({
    ...run,
    points: run.points.map((point) => ({ rpm: null, voltageV: null, currentA: null, ...point })),
  }));
  return { format, design, designId, ...Object.fromEntries(lists), benchRuns, assumptions, problems, tally };
}

function forPeople(result: ImportResult, units: UnitSystem, dryRun: boolean, out?: string): string {
  const { format, design, runs, assumptions, problems, tally } = result;
  const rows = importRows(result, units).map(({ name, figures, status }) => [name, figures, status.text.toLowerCase()]);
  const more = (count: number): string =>
    count > ROWS_SHOWN ? `\n… and ${count - ROWS_SHOWN} more; --json lists all.` : '';
  const bullets = (lines: string[]): string => lines.map((line) => `- ${line}`).join('\n');
  const leftOut = problems
    .slice(0, ROWS_SHOWN)
    .map(({ line, message }) => (line ? `Line ${line}: ${message}` : message));
  const counts = [
    `${tally.added} new`,
    `${tally.merged} updated`,
    `${tally.known} already there`,
    ...(design ? [] : [`${tally.problems} left out`]),
  ];
  return paragraphs(
    `${format}: ${counts.join(', ')}.${dryRun ? ' This was a dry run: nothing was stored.' : ''}`,
    design && describeDesign(design, out),
    rows.length > 0 && table([['Name', 'Figures', 'Status'], ...rows.slice(0, ROWS_SHOWN)]) + more(rows.length),
    runs.length > 0 &&
      (runs.some(({ run }) => !run.motorId || !run.propellerId)
        ? 'A run calibrates nothing until it is tied to its parts: import it with --motor and --propeller.'
        : 'To bring it into a design file that has this pair: rotorsmith parts calibrate DESIGN --out FILE'),
    assumptions.length > 0 && `Assumed:\n${bullets(assumptions)}`,
    problems.length > 0 &&
      `${design ? 'Problems in the file' : 'Left out'}:\n${bullets(leftOut)}${more(problems.length)}`,
  );
}

function describeDesign(design: Design, out?: string): string {
  const vehicle = resolveVehicle(design);
  const verdict = summariseFailures(verdictOf(vehicle), failureCases(vehicle));
  return [
    `${design.name}: ${countOf(design.rotors.length, 'rotor')}. ${verdict}.`,
    out ? `For its scores: rotorsmith evaluate ${out}` : 'Add --out FILE to get a design file for rotorsmith evaluate.',
  ].join('\n');
}
