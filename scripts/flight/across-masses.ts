/** The Matrice 100, calibrated on its flights at one mass and judged on those at the other. */
import type { Aerodynamics } from '../../src/core/aero/index.ts';
import { steadyFlight } from '../../src/core/flight/index.ts';
import { calibrateOnFlights } from '../../src/core/logs/index.ts';
import { range, sum } from '../../src/core/math/index.ts';
import { resolveVehicle, type Vehicle } from '../../src/core/vehicle/index.ts';
import { reportLog } from '../../src/formats/logs/flown-design.ts';
import { readLog } from '../../src/formats/logs/read.ts';
import { bytesSource } from '../../src/formats/logs/source.ts';
import type { FlownPoint } from './data.ts';

export const ACROSS_MASSES_TARGET = 0.03;

/** The data are means of steady stretches, at about this voltage. Each becomes twenty seconds of a log. */
const VOLTAGE = 22;
const ROWS = 100;

function logOf(points: readonly FlownPoint[]) {
  const rows = points.flatMap(({ powerW, speedMS, climbMS }, index) =>
    range(ROWS).map((row) => [(index * ROWS + row) / 5, VOLTAGE, powerW / VOLTAGE, speedMS, 0, climbMS].join()),
  );
  const header = 'time (s),voltage (V),current (A),north speed (m/s),east speed (m/s),climb (m/s)';
  return readLog(bytesSource(new TextEncoder().encode([header, ...rows, ''].join('\n'))));
}

/** The mean size of the error in power, before the calibration and with it. */
export function acrossMasses(matrice: readonly FlownPoint[], constants: Aerodynamics) {
  const groups = [...Map.groupBy(matrice, ({ name }) => name).values()];
  return groups.map((flown, index) => {
    const judged = groups[1 - index];
    const [{ vehicle }, { vehicle: other }] = [flown[0], judged[0]];
    const log = logOf(flown);
    const flight = { name: flown[0].name, massKg: vehicle.mass, log, report: reportLog(log, vehicle) };
    const calibration = calibrateOnFlights(vehicle.design, [flight], { constants }).calibration ?? undefined;
    const errorOf = (predicting: Vehicle): number => {
      const fly = steadyFlight(predicting, { constants });
      const errors = judged.map(
        ({ speedMS, climbMS, powerW }) => (fly?.({ velocity: [speedMS, 0, climbMS] }).powerW ?? NaN) / powerW - 1,
      );
      return sum(errors.map(Math.abs)) / errors.length;
    };
    const after = errorOf(resolveVehicle({ ...vehicle.design, massKg: other.mass, calibration }));
    return { fromKg: vehicle.mass, toKg: other.mass, before: errorOf(other), after };
  });
}
