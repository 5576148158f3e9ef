import { allocationTasks } from './tasks/allocation.ts';
import { autopilotsTasks } from './tasks/autopilots.ts';
import { catalogueTasks } from './tasks/catalogue.ts';
import { comparisonTasks } from './tasks/comparison.ts';
import { failuresTasks } from './tasks/failures.ts';
import { propulsionTasks } from './tasks/propulsion.ts';
import { reportTasks } from './tasks/report.ts';
import { searchTasks } from './tasks/search.ts';
import { simulationTasks } from './tasks/simulation.ts';
import { tiltTasks } from './tasks/tilt.ts';
import { tuningTasks } from './tasks/tuning.ts';

export const TASKS = {
  ...reportTasks,
  ...comparisonTasks,
  ...propulsionTasks,
  ...catalogueTasks,
  ...failuresTasks,
  ...autopilotsTasks,
  ...allocationTasks,
  ...simulationTasks,
  ...searchTasks,
  ...tuningTasks,
  ...tiltTasks,
};

export type Tasks = typeof TASKS;
