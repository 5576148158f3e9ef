import { readFileSync } from 'node:fs';
import { range } from '../src/core/math/index.ts';
import { flyMission } from '../src/core/simulation/index.ts';
import { EXAMPLE_WAYPOINTS, missionReport, planMission } from '../src/core/flight/index.ts';
import { tune, tuningPlots, tuningReport } from '../src/core/control/index.ts';
import { parseDesign } from '../src/core/design/index.ts';
import { resolveVehicle, type Vehicle } from '../src/core/vehicle/index.ts';
import { secondsPerCall, speedUp, withinBudget, type Benchmark } from './measure.ts';

const WAYPOINTS = 200;

function octocopter(): Vehicle {
  const text = readFileSync(new URL('../examples/5-cinema-octo.json', import.meta.url), 'utf8');
  return resolveVehicle(parseDesign(JSON.parse(text)));
}

/** Lines of 100 m, 15 m apart. */
const SURVEY = range(WAYPOINTS).map((index) => ({
  northM: 100 * (((index + 1) >> 1) % 2),
  eastM: 15 * (index >> 1),
  upM: 40,
}));

export const tuningBenchmarks: Benchmark[] = [
  {
    id: 'tuning',
    run() {
      const vehicle = octocopter();
      const tab = secondsPerCall(() => {
        const tuning = tune(vehicle);
        tuningPlots(tuning, tuningReport(tuning));
      }, 3);
      return [withinBudget('Tuning five axes, with plots and the loop-rate check', tab, 'a brief pause', 0.3)];
    },
  },
  {
    id: 'missions',
    run() {
      const vehicle = octocopter();
      const survey = secondsPerCall(
        () => missionReport(vehicle, planMission({ waypoints: SURVEY }, vehicle.gravity)),
        3,
      );
      const planned = planMission({ waypoints: EXAMPLE_WAYPOINTS }, vehicle.gravity);
      const flight = secondsPerCall(() => flyMission(vehicle, planned), 3);
      return [
        withinBudget(
          `Planning ${WAYPOINTS} waypoints, and judging them with each of 8 rotors out`,
          survey,
          'a second',
          1,
        ),
        speedUp(
          'Tuning an octocopter and flying the example mission',
          flight,
          'the flight itself',
          planned.duration,
          50,
        ),
      ];
    },
  },
];
