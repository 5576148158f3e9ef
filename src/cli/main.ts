import { Command, CommanderError } from 'commander';
import { InputError } from '../core/common/index.ts';
import { VERSION } from '../service/paths.ts';
import { createCli } from './cli.ts';
import { addAllocationCommands } from './commands/allocation.ts';
import { addAutopilotsCommands } from './commands/autopilots.ts';
import { addCatalogueCommands } from './commands/catalogue.ts';
import { addDatabaseCommands } from './commands/database.ts';
import { addDesignCommands } from './commands/designs.ts';
import { addEvaluateCommands } from './commands/evaluate.ts';
import { addFailuresCommands } from './commands/failures.ts';
import { addListCommand } from './commands/list.ts';
import { addCalibrateCommand } from './commands/calibrate.ts';
import { addLogCommand } from './commands/log.ts';
import { addOpenCommand } from './commands/open.ts';
import { addPropulsionCommands } from './commands/propulsion.ts';
import { addReportCommand } from './commands/report.ts';
import { addSearchCommands } from './commands/search.ts';
import { addSimulationCommands } from './commands/simulation.ts';
import { addSitlCommand } from './commands/sitl.ts';
import { addTiltCommands } from './commands/tilt.ts';
import { addMissionCommand } from './commands/mission.ts';
import { addTiltFlightCommand } from './commands/tilt-flight.ts';
import { addTuneCommand } from './commands/tune.ts';
import { causeOf } from './files.ts';
import { printable } from './table.ts';
import { addRequirementsCommand } from './commands/requirements.ts';
import { addSweepCommands } from './commands/sweep.ts';

const BAD_INPUT = 2;

const program = new Command('rotorsmith')
  .description('Design multirotors from real parts, score their controllability, and export them to autopilots.')
  .version(VERSION)
  .option('--json', 'print JSON alone on standard output')
  .option('--db <file>', 'the database (default: ROTORSMITH_DB, or the one in your data folder)')
  .option('--imperial', 'show pounds and inches; JSON stays in SI')
  .configureHelp({ showGlobalOptions: true })
  .exitOverride();

const cli = createCli(program);
for (const addCommands of [
  addOpenCommand,
  addDesignCommands,
  addEvaluateCommands,
  addRequirementsCommand,
  addReportCommand,
  addPropulsionCommands,
  addFailuresCommands,
  addAllocationCommands,
  addSimulationCommands,
  addSitlCommand,
  addTuneCommand,
  addMissionCommand,
  addTiltFlightCommand,
  addTiltCommands,
  addSweepCommands,
  addSearchCommands,
  addCatalogueCommands,
  addAutopilotsCommands,
  addLogCommand,
  addCalibrateCommand,
  addListCommand,
  addDatabaseCommands,
]) {
  addCommands(cli);
}

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.stderr.write(`error: standard output: ${causeOf(error)}\n`);
  process.exit(error.code === 'EPIPE' ? 0 : BAD_INPUT);
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  else if (error instanceof InputError) {
    process.stderr.write(`error: ${printable(error.message)}\n`);
    process.exitCode = BAD_INPUT;
  } else throw error;
} finally {
  await cli.close();
}
