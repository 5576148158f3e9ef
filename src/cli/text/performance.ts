import type { Estimate } from '../../core/propulsion/constants.ts';
import type { PerformanceReport, PowertrainReport } from '../../core/propulsion/performance/report.ts';
import {
  estimateText,
  evidenceText,
  FLIGHT_FIGURES,
  hardestRotor,
  performanceVerdict,
  ROTOR_ROWS,
  rotorsText,
  stateColumns,
  stateText,
  VEHICLE_ROWS,
  type FlightFigure,
} from '../../core/propulsion/performance/wording.ts';
import type { Prediction, PredictionPoint } from '../../core/propulsion/predict.ts';
import { formatNumber, formatQuantity } from '../../core/units.ts';
import { paragraphs, table, warningLines } from '../table.ts';

const THROTTLE_NOTE = "Throttle is the ESC's duty cycle, not the stick's position.";

export function performanceText(report: PerformanceReport): string {
  const { powertrain, flight, dragArea } = report;
  const figures: FlightFigure[] = Object.values(FLIGHT_FIGURES);
  const drag = `${dragArea.estimated ? 'an estimated' : 'a'} drag area of ${formatQuantity(dragArea.m2, 'area')}`;
  return paragraphs(
    `${report.name}, ${formatQuantity(report.massKg, 'mass')}. ${performanceVerdict(report)}`,
    warningLines(report.warnings),
    flight &&
      table(
        figures.map(({ label, text, detail, rough }) => [
          label,
          `${rough ? '≈ ' : ''}${text(flight, 'metric')}`,
          detail?.(flight, 'metric') ?? '',
        ]),
        { header: false },
      ),
    powertrain && statesText(powertrain),
    powertrain && `${THROTTLE_NOTE}${flight ? ` Figures marked ≈ assume ${drag}.` : ''}`,
    powertrain && basisText(powertrain),
  );
}

function statesText(powertrain: PowertrainReport): string {
  const rotor = hardestRotor(powertrain);
  const left = formatQuantity(powertrain.battery.reserveFraction, 'percent', 'metric', 2);
  return table([
    [`Rotor ${rotor + 1} and vehicle`, 'Hover, full', `Hover, ${left}`, 'Flat out, full', `Flat out, ${left}`],
    ...[...ROTOR_ROWS, ...VEHICLE_ROWS].map((row) => [
      row.label,
      ...stateColumns(powertrain).map((state) => stateText(row, state, rotor, 'metric')),
    ]),
  ]);
}

function basisText({ evidence, battery }: PowertrainReport): string {
  const estimated = (estimates: Estimate[]): string[] =>
    estimates.length > 0 ? [`Estimated: ${estimates.map((one) => estimateText(one, 'metric')).join(', ')}.`] : [];
  return [
    ...evidence.flatMap((one) => [`${rotorsText(one.rotors)}: ${evidenceText(one)}`, ...estimated(one.estimates)]),
    ...estimated(battery.estimates),
  ].join('\n');
}

export function predictionsText(points: PredictionPoint[], predictions: Prediction[]): string {
  const rows = predictions.map(({ rpm, powerW, currentA, throttle, reachable }, index) => [
    index + 1,
    ...[points[index].thrustN, rpm, powerW, currentA, 100 * throttle].map((value) => formatNumber(value)),
    reachable ? 'yes' : 'no',
  ]);
  return paragraphs(
    table([['Point', 'Thrust (N)', 'Speed (rpm)', 'Power (W)', 'Current (A)', 'Throttle (%)', 'Reachable'], ...rows]),
    `Power and current are at the ESC's input. ${THROTTLE_NOTE}`,
  );
}
