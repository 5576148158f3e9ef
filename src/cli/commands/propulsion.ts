import { at, parseWith } from '../../core/common/index.ts';
import {
  doubtful,
  implausibleFigures,
  predictionPointsSchema,
  type PredictionPoint,
} from '../../core/propulsion/index.ts';
import { resolveVehicle } from '../../core/vehicle/index.ts';
import { warningMessage } from '../../present/warnings.ts';
import type { Cli } from '../cli.ts';
import { readDesign, readJson } from '../files.ts';
import { printable } from '../table.ts';
import { performanceText, predictionsText } from '../text/performance.ts';
import { numberBetween } from '../arguments.ts';

const speedList = (text: string): number[] => text.split(',').map(numberBetween(0, 200));

export function addPropulsionCommands(cli: Cli): void {
  cli.program
    .command('performance')
    .description('currents, flight times, payload, speed and range of a design')
    .argument('<design>', 'a design file')
    .option('--speeds <list>', 'steady flight at these level airspeeds in m/s, such as 0,4,8', speedList)
    .option('--climb <m/s>', 'the climb at each of them; negative in a descent', numberBetween(-100, 100))
    .action(async (path: string, { speeds, climb }: { speeds?: number[]; climb?: number }) => {
      const design = readDesign(path);
      at(path, () => resolveVehicle(design));
      const report = await cli.call('performance.report', { design, speedsMS: speeds, climbMS: climb });
      cli.print(report, () => performanceText(report, cli.units));
    });

  cli.program
    .command('predict')
    .description('rpm, power, current and throttle of motors and propellers at given thrusts')
    .argument(
      '<points>',
      'a JSON array of {motor, propeller, voltageV, airDensityKgM3, thrustN}, and axialSpeedMS in a climb',
    )
    .action(async (path: string) => {
      const points = readJson(path, (value) => parseWith(predictionPointsSchema, value));
      const predictions = await cli.call('propulsion.predict', { points });
      reportDoubts(path, points, cli);
      cli.print(predictions, () => predictionsText(points, predictions, cli.units));
    });
}

const MOST_DOUBTS = 10;

/** Each doubt once, at the first point that raises it. */
function reportDoubts(path: string, points: PredictionPoint[], { units }: Cli): void {
  const said = new Set<string>();
  for (const [index, point] of points.entries()) {
    for (const figure of implausibleFigures(point)) {
      const doubt = warningMessage(doubtful({ rotors: null, ...figure }), units);
      if (!said.has(doubt)) process.stderr.write(`${printable(path)}: [${index}]: ${doubt}\n`);
      if (said.add(doubt).size >= MOST_DOUBTS) return;
    }
  }
}
