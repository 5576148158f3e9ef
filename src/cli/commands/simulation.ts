import { chosenAllocator, findAllocator } from '../../core/allocation/index.ts';
import { at, InputError, resolveOptions, rethrowAt, type OptionValues } from '../../core/common/index.ts';
import {
  CONDITION_OPTIONS,
  findById,
  GREATEST_SPREAD,
  MOST_RUNS,
  MOST_TRIALS,
  SCENARIOS,
} from '../../core/simulation/index.ts';
import { CONTROLLERS } from '../../core/control/index.ts';
import { tracesCsv } from '../../present/simulation/csv.ts';
import { resolveVehicle } from '../../core/vehicle/index.ts';
import { readScenarioTable } from '../../formats/scenario-table.ts';
import { numberBetween, setOption, wholeNumberBetween } from '../arguments.ts';
import type { Cli } from '../cli.ts';
import { readDesign, readText, writeFile } from '../files.ts';
import { printable } from '../table.ts';
import { shareOutSettings } from './simulation-settings.ts';
import { describeRuns, type TriedRun } from '../text/simulation.ts';

interface Flags {
  scenario: string;
  allocator?: string[];
  controller: string;
  set?: OptionValues;
  table?: string;
  trials?: number;
  spread?: number;
  csv?: string;
}

export function addSimulationCommands(cli: Cli): void {
  cli.program
    .command('simulate')
    .description('fly designs through the same scenario, and rank them')
    .argument('<design...>', 'design files')
    .requiredOption('--scenario <id>', 'see "rotorsmith list scenarios"')
    .option(
      '--allocator <id>',
      "one allocator, or several with commas between (default: each design's own)",
      (text: string, earlier: string[] = []) => [...earlier, ...text.split(',')],
    )
    .option('--controller <id>', CONTROLLERS.map(({ id }) => id).join(' or '), CONTROLLERS[0].id)
    .addOption(setOption('an option of the scenario, the allocator or the controller, or a condition; repeatable'))
    .option('--table <file>', 'CSV of wrench demands or waypoints, for the scenarios that take one')
    .option('--trials <n>', 'also repeat each run this often over part tolerances', wholeNumberBetween(1, MOST_TRIALS))
    .option('--spread <factor>', 'multiplies those tolerances (default: 1)', numberBetween(0, GREATEST_SPREAD))
    .option('--csv <file>', 'write the traces to this file')
    .addHelpText('after', `\nConditions for --set: ${CONDITION_OPTIONS.map(({ key }) => key).join(', ')}.`)
    .action((files: string[], flags: Flags) => simulateFiles(cli, files, flags));
}

async function simulateFiles(cli: Cli, files: string[], flags: Flags): Promise<void> {
  const scenario = findById(SCENARIOS, flags.scenario, 'scenario');
  const controller = findById(CONTROLLERS, flags.controller, 'controller');
  if (flags.spread !== undefined && !flags.trials) throw new InputError('--spread needs --trials');
  const runCount = files.length * (flags.allocator?.length ?? 1);
  if (runCount > MOST_RUNS)
    throw new InputError(`designs times allocators make ${runCount} runs, and the limit is ${MOST_RUNS}`);
  const entries = files.flatMap((file) => {
    const design = readDesign(file);
    const own = chosenAllocator(at(file, () => resolveVehicle(design)));
    return (flags.allocator ?? [own.id]).map((id) => {
      const allocator = at(flags.allocator ? '--allocator' : file, () => findAllocator(id));
      return { file, design, allocator, ownOptions: allocator.id === own.id ? own.options : undefined };
    });
  });
  const settings = shareOutSettings(flags.set ?? {}, {
    scenario: scenario.options,
    allocator: entries.flatMap(({ allocator }) => allocator.options),
    controller: controller.options,
    conditions: CONDITION_OPTIONS,
  });
  const shared = {
    scenario: scenario.id,
    options: at('--set', () => resolveOptions(scenario.options, settings.scenario)),
    conditions: at('--set', () => resolveOptions(CONDITION_OPTIONS, settings.conditions)),
    controller: { id: controller.id, options: settings.controller },
    table: flags.table === undefined ? undefined : readTableFile(flags.table, scenario.id),
  };

  const runs: TriedRun[] = [];
  for (const { file, design, allocator, ownOptions } of entries) {
    const given = Object.entries(settings.allocator).filter(([key]) =>
      allocator.options.some((spec) => spec.key === key),
    );
    const request = {
      ...shared,
      allocator: { id: allocator.id, options: { ...ownOptions, ...Object.fromEntries(given) } },
    };
    const showing = (work: string): { onProgress: (share: number) => void } => ({
      onProgress: (share) =>
        cli.progress(`${work} ${runs.length + 1} of ${entries.length}: ${Math.round(100 * share)} %`),
    });
    const run: TriedRun = await cli.call('simulation.run', { design, request }, showing('Run')).catch(rethrowAt(file));
    if (flags.trials) {
      const input = { design, request, trials: flags.trials, spread: flags.spread };
      run.robustness = await cli.call('simulation.runTrials', input, showing('Trials of run')).catch(rethrowAt(file));
    }
    runs.push(run);
  }
  if (flags.csv !== undefined) writeFile(flags.csv, tracesCsv(runs));
  cli.print(
    runs.map(({ trace, ...rest }) => rest),
    () => describeRuns(scenario, runs, cli.units),
  );
}

export function readTableFile(path: string, scenario: string): number[][] {
  const { rows, notes } = readText(path, (text) => readScenarioTable(scenario, text));
  for (const note of notes) process.stderr.write(`${printable(`${path}: ${note}`)}\n`);
  return rows;
}
