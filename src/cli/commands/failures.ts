import { InvalidArgumentError, Option } from 'commander';
import {
  DOC_STATES,
  MOST_FAILED_AT_ONCE,
  MOST_FAILURE_GROUPS,
  type AnalysisSettings,
  type FailureGroup,
} from '../../core/authority/index.ts';
import { InputError } from '../../core/common/index.ts';
import type { Design } from '../../core/design/index.ts';
import { MOST_FLOWN_SETS } from '../../core/simulation/index.ts';
import { numberBetween, rotorNumbers, wholeNumberBetween } from '../arguments.ts';
import type { Cli } from '../cli.ts';
import { readDesign } from '../files.ts';
import { controllabilityText } from '../text/controllability.ts';
import { failuresText } from '../text/failures.ts';

/** A parser for a repeatable `key=number` flag. */
function assignments(isKey: (key: string) => boolean, keys: string, least: number, most: number) {
  return (text: string, earlier: Record<string, number> = {}): Record<string, number> => {
    const [key, value, ...more] = text.split('=').map((part) => part.trim());
    if (!isKey(key) || value === undefined || more.length > 0) throw new InvalidArgumentError(`Write it as ${keys}`);
    return { ...earlier, [key]: numberBetween(least, most)(value) };
  };
}

const failedOption = (description: string): Option =>
  new Option('--failed <rotors>', description).argParser(rotorNumbers);

const healthOption = (): Option =>
  new Option('--health <rotor=share>', 'a worn rotor, such as 2=0.6 for 60 % of its thrust; repeatable').argParser(
    assignments((key) => /^[1-9]\d*$/.test(key), 'rotor=share, such as 2=0.6.', 0, 1),
  );

interface CaseFlags {
  failed?: number[];
  health?: Record<string, number>;
}

/** Checks every rotor number on the command line against the design, and turns `--health` into one share per rotor. */
function caseOf(path: string, { rotors }: Design, { failed, health = {} }: CaseFlags, groups: FailureGroup[] = []) {
  const named = {
    '--failed': failed ?? [],
    '--health': Object.keys(health).map(Number),
    '--group': groups.flatMap((group) => group.rotors),
  };
  for (const [flag, numbers] of Object.entries(named)) {
    const absent = numbers.find((rotor) => rotor > rotors.length);
    if (absent) throw new InputError(`${flag}: ${path} has no rotor ${absent}; its rotors are 1 to ${rotors.length}`);
  }
  return { failed, health: rotors.map((_, index) => health[index + 1] ?? 1) };
}

interface FailuresFlags extends CaseFlags {
  upTo?: number;
  group?: FailureGroup[];
  failureRate?: number;
  flightMinutes?: number;
}

interface ControllabilityFlags extends CaseFlags {
  recoveryTime?: number;
  steps?: number;
  scale?: AnalysisSettings['stateScales'];
  exact?: boolean;
}

export function addFailuresCommands(cli: Cli): void {
  cli.program
    .command('failures')
    .description('say what happens when rotors stop, with margins, wear limits and chances per flight')
    .argument('<design>', 'a design file')
    .option(
      '--up-to <count>',
      'report every set of up to this many rotors (default: 1)',
      wholeNumberBetween(1, MOST_FAILED_AT_ONCE),
    )
    .addOption(failedOption('report this one case in full, such as 1,4').conflicts(['upTo', 'group']))
    .addOption(healthOption())
    .option(
      '--group <rotors>',
      'rotors that stop together, such as 1,2,3,4; repeatable',
      (text, earlier: FailureGroup[] = []) => [
        ...earlier,
        { name: `Group ${earlier.length + 1}`, rotors: rotorNumbers(text) },
      ],
    )
    .option('--failure-rate <per-hour>', 'failures per hour of one propulsor', numberBetween(0, 10))
    .option('--flight-minutes <minutes>', 'the length of one flight', numberBetween(0.1, 10_000))
    .action(async (path: string, flags: FailuresFlags) => {
      const design = readDesign(path);
      const chosen = caseOf(path, design, flags, flags.group);
      const failureGroups = [...(design.analysis?.failureGroups ?? []), ...(flags.group ?? [])];
      if (failureGroups.length > MOST_FAILURE_GROUPS)
        throw new InputError(`--group: at most ${MOST_FAILURE_GROUPS} groups, with those in ${path}`);
      design.analysis = {
        ...design.analysis,
        failureGroups,
        failureRatePerHour: flags.failureRate ?? design.analysis?.failureRatePerHour,
        flightTimeS: flags.flightMinutes ? 60 * flags.flightMinutes : design.analysis?.flightTimeS,
      };
      const report = await cli.call(
        'failures.report',
        { design, ...chosen, upTo: flags.upTo },
        { onProgress: ({ done, total }) => cli.progress(`Case ${done + 1} of ${total}`) },
      );
      const sets = [report.sound, ...report.groups, ...report.cases]
        .map(({ rotors }) => rotors)
        .slice(0, MOST_FLOWN_SETS);
      const flown = await cli.call(
        'failures.flights',
        {
          design,
          health: chosen.health,
          sets: [...new Map(sets.map((set) => [String(set), set])).values()],
          withRemedies: true,
        },
        { onProgress: ({ done, total }) => cli.progress(`Flight ${done + 1} of ${total}`) },
      );
      cli.print({ ...report, flown }, () => failuresText(report, flown, flags.failed !== undefined, cli.units));
    });

  cli.program
    .command('controllability')
    .description('explain ACAI and DOC: margins per axis, what limits them, and which change helps most')
    .argument('<design>', 'a design file')
    .addOption(failedOption('with these rotors stopped, such as 1,4'))
    .addOption(healthOption())
    .option('--recovery-time <seconds>', 'for DOC (default: the design’s own, or 0.1)', numberBetween(0.001, 10))
    .option('--steps <count>', 'for DOC (default: the design’s own, or 16)', wholeNumberBetween(2, 64))
    .option(
      '--scale <state=size>',
      'the upset, in SI, that counts as one unit of a scaled DOC, such as yaw=0.2; repeatable',
      assignments(
        (key) => DOC_STATES.some((state) => state === key),
        `state=size. The states are ${DOC_STATES.join(', ')}.`,
        1e-6,
        1e6,
      ),
    )
    .option('--exact', 'visit every facet; refuses at once when there are too many')
    .action(async (path: string, flags: ControllabilityFlags) => {
      const design = readDesign(path);
      const stateScales = { ...design.analysis?.stateScales, ...flags.scale };
      const settings = { design, recoveryTimeS: flags.recoveryTime, steps: flags.steps };
      const input = { ...settings, ...caseOf(path, design, flags), stateScales };
      const report = {
        ...(await cli.call(flags.exact ? 'controllability.exact' : 'controllability.report', input)),
        curve: await cli.call('controllability.curve', input),
        sensitivity: await cli.call('controllability.sensitivity', settings),
      };
      cli.print(report, () => controllabilityText(report, cli.units));
    });
}
