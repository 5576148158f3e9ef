import { formatQuantity, NO_VALUE, toUnit, unitFor, type Quantity, type UnitSystem } from '../../core/math/index.ts';
import { badge, type TextColumn } from '../columns.ts';
import { FEASIBILITY_TONES, FEASIBILITY_WORDS, tallyFailures } from './wording.ts';
import type { LegReport, MissionCase, MissionReport } from '../../core/flight/index.ts';
import { wholePercent } from './findings.ts';

export const verdictCell = ({ verdict }: Pick<MissionCase, 'verdict'>): ReturnType<typeof badge> =>
  badge(FEASIBILITY_WORDS[verdict], FEASIBILITY_TONES[verdict]);

export const tiltMarginCell = ({ tiltMarginDeg }: Pick<MissionCase, 'tiltMarginDeg'>): string =>
  tiltMarginDeg === null ? NO_VALUE : `${tiltMarginDeg.toFixed(1)}°`;

export const CASE_NAME: TextColumn<Pick<MissionCase, 'rotorOut'>> = {
  header: 'Case',
  text: ({ rotorOut }) => (rotorOut === null ? 'Healthy' : `Rotor ${rotorOut} out`),
};

/** Makes columns of bare figures, with the unit in the header. */
export const figureColumn =
  <Row>(units: UnitSystem) =>
  (header: string, key: keyof Row, quantity: Quantity, decimals = 1): TextColumn<Row> => {
    const unit = unitFor(quantity, units, 10);
    return {
      header,
      unit: unit.symbol,
      value: (row) => (typeof row[key] === 'number' ? toUnit(row[key], unit).toFixed(decimals) : NO_VALUE),
    };
  };

export const caseColumns = (units: UnitSystem): TextColumn<MissionCase>[] => [
  CASE_NAME,
  { header: 'Verdict', text: verdictCell },
  {
    header: 'Thrust margin',
    help: 'Usable thrust over the most that the route needs, less 1. Usable is 90 % of what can be made without torque, at half charge or lower.',
    value: ({ thrustMargin }) => wholePercent(thrustMargin),
  },
  {
    header: 'Tilt margin',
    help: "From the steepest lean, drag included, to the controller's limit: 45°, or 20° while spinning.",
    value: tiltMarginCell,
  },
  {
    header: 'Room to correct',
    help: 'The acceleration that the position controller is sure to have left, on all axes at once, against gusts and errors.',
    value: ({ correctionRoomMS2 }) => formatQuantity(correctionRoomMS2, 'acceleration', units, 2),
  },
  {
    header: 'Battery left',
    help: 'Estimated from a full battery, with the rotor out for the whole route.',
    value: ({ chargeLeft }) => wholePercent(chargeLeft),
  },
];

export function legColumns(units: UnitSystem): TextColumn<LegReport>[] {
  const figures = figureColumn<LegReport>(units);
  return [
    { header: 'Leg', text: ({ leg }) => String(leg) },
    figures('Arrival', 'arrivalS', 'time'),
    figures('Length', 'lengthM', 'altitude'),
    figures('Speed', 'peakSpeedMS', 'speed'),
    { ...figures('Tilt', 'peakTiltDeg', 'number'), unit: '°' },
    figures('Thrust / weight', 'peakThrustRatio', 'number', 2),
    {
      ...figures('Off the line', 'strayM', 'altitude'),
      help: 'How far the path swings from the straight line between the two waypoints. A stop at both ends keeps it on the line.',
    },
    figures('Energy', 'energyJ', 'energy', 2),
  ];
}

/** For several designs on one route. */
export const routeComparisonColumns = (units: UnitSystem): TextColumn<MissionReport>[] => [
  { header: 'Design', text: ({ name }) => name },
  { header: 'Verdict', text: ({ healthy }) => verdictCell(healthy) },
  { header: 'Thrust margin', value: ({ healthy }) => wholePercent(healthy.thrustMargin) },
  { header: 'Energy', value: ({ healthy }) => formatQuantity(healthy.energyJ, 'energy', units) },
  { header: 'Battery left', value: ({ healthy }) => wholePercent(healthy.chargeLeft) },
  { header: 'With a rotor out', text: tallyFailures },
];
