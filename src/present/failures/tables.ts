import {
  isNoticeable,
  MOTION_AXES,
  type AxisMargins,
  type CaseReport,
  type CaseTrim,
} from '../../core/authority/index.ts';
import { formatNumber, NO_VALUE, type UnitSystem } from '../../core/math/index.ts';
import type { TextColumn } from '../columns.ts';
import { TILT_HELP } from '../tilt/wording.ts';
import { showIn } from '../wording.ts';
import { HELP } from './labels.ts';
import { accelerationInWords, capitalised, MOTIONS } from './wording.ts';
import { formatLimit, formatSpare } from '../limits.ts';

type Figure =
  'acai' | 'doc' | 'throttle' | 'current' | 'hoverTime' | 'payload' | 'mass' | 'voltage' | 'centreOfMass' | 'lean';

export const LEVEL_AIMS = { full: 'To keep control', 'no-yaw': 'To stay upright' };

/** The all-up mass with the spare payload on board [kg]. */
export const allowedMass = ({ massKg, extraPayloadKg, sparePayloadKg }: CaseReport['limits']['full']): number | null =>
  massKg && massKg - (extraPayloadKg ?? 0) + (sparePayloadKg ?? 0);

/** A case's scores, its trim, and the limits of its own verdict. */
export function caseFigures(
  { acai, doc, verdict, trim, limits, centreOfMassM }: CaseReport,
  units: UnitSystem,
): Record<Figure, string> {
  const show = showIn(units);
  const own = verdict === 'lost' ? null : limits[verdict];
  return {
    acai: formatNumber(acai),
    doc: formatNumber(doc),
    throttle: show(trim?.hardest.throttle, 'percent', 2),
    current: show(trim?.hardest.motorCurrentA, 'current'),
    hoverTime: show(trim?.timeMin == null ? null : 60 * trim.timeMin, 'flightTime'),
    payload: formatSpare(own?.sparePayloadKg, units),
    mass: formatLimit('most', own && allowedMass(own), 'mass', units),
    voltage: formatLimit('least', own?.voltageV, 'voltage', units),
    centreOfMass: formatLimit('most', centreOfMassM && Math.min(...Object.values(centreOfMassM)), 'offset', units),
    lean: show(trim && isNoticeable(trim.lean) ? trim.lean.angleRad : null, 'angle', 2),
  };
}

const CASE_COLUMNS: [figure: Figure, header: string, help?: string][] = [
  ['acai', 'ACAI'],
  ['doc', 'DOC'],
  ['throttle', 'Top throttle', HELP.throttle],
  ['current', 'Motor current', HELP.motorCurrent],
  ['hoverTime', 'Hover time', HELP.hoverTime],
  ['payload', 'Spare payload', HELP.payload],
  ['voltage', 'Lowest voltage', HELP.voltage],
  ['centreOfMass', 'Off centre', HELP.centreOfMass],
  ['lean', 'Lean', TILT_HELP.lean],
];

/** Those with a figure in some case: ideal propulsors have no currents, times or voltages, and a flat frame no lean. */
export const caseColumns = (
  cases: readonly CaseReport[],
  units: UnitSystem,
): { header: string; help?: string; value: (entry: CaseReport) => string }[] =>
  CASE_COLUMNS.map(([figure, header, help]) => ({
    header,
    help,
    value: (entry: CaseReport) => caseFigures(entry, units)[figure],
  })).filter(({ value }) => cases.some((entry) => value(entry) !== NO_VALUE));

/** Empty when the verdict is firm. */
export const firmnessOf = ({ fragility }: CaseReport): string =>
  fragility.worse ? 'fragile' : fragility.better ? 'on the edge' : '';

/** A row is a rotor's index. */
export function trimColumns(
  { thrustsN, throttles, currentsA, motorCurrentsA }: CaseTrim,
  units: UnitSystem,
): TextColumn<number>[] {
  const show = showIn(units);
  const currentColumn = (header: string, currents: number[] | null): TextColumn<number>[] =>
    currents ? [{ header, value: (rotor) => show(currents[rotor], 'current') }] : [];
  return [
    { header: 'Hover trim', text: (rotor) => `Rotor ${rotor + 1}` },
    { header: 'Thrust', value: (rotor) => show(thrustsN[rotor], 'force') },
    { header: 'Throttle', value: (rotor) => show(throttles[rotor], 'percent', 2) },
    ...currentColumn('Motor current', motorCurrentsA),
    ...currentColumn('ESC input', currentsA),
  ];
}

/** A row for each axis: a motion and its greatest acceleration, then the opposite motion and its. */
export const accelerationRows = (margins: AxisMargins, units: UnitSystem): string[][] =>
  MOTION_AXES.map((axis, index) =>
    [margins[axis]?.positive, margins[axis]?.negative].flatMap((value, sense) => [
      capitalised(MOTIONS[index][sense]),
      value === undefined ? 'given up' : accelerationInWords(axis, value, units),
    ]),
  );
