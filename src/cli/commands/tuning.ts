import type { Cli } from '../cli.ts';
import { addMissionCommand } from './mission.ts';
import { addTiltFlightCommand } from './tilt-flight.ts';
import { addTuneCommand } from './tune.ts';

export function addTuningCommands(cli: Cli): void {
  addTuneCommand(cli);
  addMissionCommand(cli);
  addTiltFlightCommand(cli);
}
