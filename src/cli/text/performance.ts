import type { PerformanceReport, PowertrainReport } from '../../core/flight/index.ts';
import { basisLines } from '../../present/performance/evidence.ts';
import {
  FLIGHT_FIGURES,
  liftRange,
  performanceVerdict,
  type FlightFigure,
} from '../../present/performance/flight-figures.ts';
import { statesTable } from '../../present/performance/operating-points.ts';
import type { Prediction, PredictionPoint } from '../../core/propulsion/index.ts';
import { formatNumber, formatQuantity, toUnit, unitFor, type UnitSystem } from '../../core/math/index.ts';
import { paragraphs, table, warningLines } from '../table.ts';
import { atSpeedColumns } from '../../present/performance/at-speeds.ts';
import { columnTable } from './columns.ts';

const THROTTLE_NOTE = "Throttle is the ESC's duty cycle, not the stick's position.";

export function performanceText(report: PerformanceReport, units: UnitSystem): string {
  const { powertrain, flight, dragArea } = report;
  const figures: FlightFigure[] = Object.values(FLIGHT_FIGURES);
  const drag = `${dragArea.estimated ? 'an estimated' : 'a'} drag area of ${formatQuantity(dragArea.m2, 'area', units)}`;
  return paragraphs(
    `${report.name}, ${formatQuantity(report.massKg, 'mass', units)}. ${performanceVerdict(report)}`,
    warningLines(report.warnings, units),
    report.atSpeeds.length > 0 ? columnTable(atSpeedColumns(units), report.atSpeeds) : null,
    flight &&
      table(
        [
          ['Thrust to weight', formatNumber(report.thrustToWeight), liftRange(flight)],
          ...figures.map(({ label, text, detail, rough }) => [
            label,
            `${rough ? '≈ ' : ''}${text(flight, units)}`,
            detail?.(flight, units) ?? '',
          ]),
        ],
        { header: false },
      ),
    powertrain &&
      flight &&
      `${operationText(powertrain)}. Figures marked ≈ are rough, and speeds and range assume ${drag} and a lean limit of ${formatQuantity(flight.leanLimitRad, 'angle', units, 2)}.`,
    powertrain && table(statesTable(powertrain, units)),
    powertrain && THROTTLE_NOTE,
    powertrain && basisLines(powertrain, units).join('\n'),
  );
}

const operationText = ({ battery, accessoryPowerW }: PowertrainReport): string =>
  `Flights end at a reserve of ${formatQuantity(battery.reserveFraction, 'percent', 'metric', 2)}, and accessories take ${formatQuantity(accessoryPowerW, 'power', 'metric', 2)}`;

export function predictionsText(points: PredictionPoint[], predictions: Prediction[], units: UnitSystem): string {
  const force = unitFor('force', units);
  const rows = predictions.map(({ rpm, powerW, currentA, throttle, reachable }, index) => [
    index + 1,
    ...[toUnit(points[index].thrustN, force), rpm, powerW, currentA, 100 * throttle].map((value) =>
      formatNumber(value),
    ),
    reachable ? 'yes' : 'no',
  ]);
  return paragraphs(
    table([
      ['Point', `Thrust (${force.symbol})`, 'Speed (rpm)', 'Power (W)', 'Current (A)', 'Throttle (%)', 'Reachable'],
      ...rows,
    ]),
    `Power and current are at the ESC's input. ${THROTTLE_NOTE}`,
  );
}
