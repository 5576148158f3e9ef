import { allocationTasks } from './allocation/tasks.ts';
import { autopilotsTasks } from './autopilots/tasks.ts';
import { catalogueTasks } from './catalogue/tasks.ts';
import { comparisonTasks } from './comparison/tasks.ts';
import { failuresTasks } from './failures/tasks.ts';
import { calibrationTasks } from './calibration/tasks.ts';
import { logsTasks } from './logs/tasks.ts';
import { missionTasks } from './missions/tasks.ts';
import { propulsionTasks } from './performance/tasks.ts';
import { reportTasks } from './designs/tasks.ts';
import { searchTasks } from './search/tasks.ts';
import { simulationTasks } from './simulation/tasks.ts';
import { tiltTasks } from './tilt/tasks.ts';
import { tuningTasks } from './tuning/tasks.ts';
import { studyTasks } from './studies/tasks.ts';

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
  ...studyTasks,
  ...tuningTasks,
  ...missionTasks,
  ...tiltTasks,
  ...logsTasks,
  ...calibrationTasks,
};

export type Tasks = typeof TASKS;
