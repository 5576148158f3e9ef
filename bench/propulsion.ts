import { bisect } from '../src/core/math/index.ts';
import { airOf, thrustAt } from '../src/core/aero/index.ts';
import { fullThrottleSpeed, prepareDriveModel, steadyPoint } from '../src/core/propulsion/index.ts';
import { performanceReport } from '../src/core/flight/index.ts';
import { buildDesign } from '../src/core/design/index.ts';
import { resolveVehicle } from '../src/core/vehicle/index.ts';
import { secondsPerCall, speedUp, withinBudget, type Benchmark } from './measure.ts';

const points = [2000, 4000, 6000, 8000].map((rpm) => ({ rpm, ct: 0.09 + rpm / 1e6, cp: 0.033 }));
const parts = {
  motor: { kvRpmPerV: 920, resistanceOhm: 0.115, noLoadCurrentA: 0.8, massKg: 0.064 },
  propeller: { diameterM: 0.254, pitchM: 0.114, blades: 2, points },
};
const VOLTAGE = 15;
/** As many digits as the solver gives. */
const HALVINGS = 40;
const FELT_AS_INSTANT = 0.1;

export const propulsionBenchmarks: Benchmark[] = [
  {
    id: 'propulsion',
    run() {
      const pair = prepareDriveModel(parts, airOf());
      const reaches = (speed: number): boolean => steadyPoint(pair, thrustAt(pair, speed), VOLTAGE).throttle <= 1;
      const battery = { cellsInSeries: 4, capacityAh: 10 };
      const vehicle = resolveVehicle(
        buildDesign({ name: 'Octo', frame: 'octo-x', propulsor: { kind: 'electric', ...parts }, battery }),
      );
      return [
        speedUp(
          'Full-throttle point of a motor and propeller',
          secondsPerCall(() => fullThrottleSpeed(pair, VOLTAGE, 0), 0.4),
          'bisection',
          secondsPerCall(() => bisect(reaches, 0, VOLTAGE / pair.motor.ke, HALVINGS), 0.4),
          5,
        ),
        withinBudget(
          'Performance report of an octocopter, with its charts',
          secondsPerCall(() => performanceReport(vehicle)),
          'felt as instant',
          FELT_AS_INSTANT,
        ),
      ];
    },
  },
];
