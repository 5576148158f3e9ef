/** A mission's limits, healthy beside a rotor out. */
import type { BothWays, MissionAnswers, PayloadReach } from '../../core/flight/index.ts';
import { formatQuantity, NO_VALUE, toUnit, unitFor, type Quantity, type UnitSystem } from '../../core/math/index.ts';
import type { TextColumn } from '../columns.ts';
import { ANSWER_HELP } from './metrics.ts';

export interface AnswerRow extends BothWays<string> {
  name: string;
  help: string;
}

/** A limit to three digits, rounded down, so that the figure that is shown can be flown. */
export function showLimit(value: number | null, quantity: Quantity, units: UnitSystem): string {
  if (!value) return formatQuantity(value, quantity, units);
  const shown = toUnit(value, unitFor(quantity, units, value));
  const step = 10 ** (Math.floor(Math.log10(shown)) - 2);
  return formatQuantity((value * Math.floor(shown / step + 1e-9) * step) / shown, quantity, units);
}

/** More legs than this share one row of best speeds. */
const MOST_SPEED_ROWS = 4;

/** `part` is what the mission is made of. A row that has no figure either way is left out. */
export function answerRows(answers: BothWays<MissionAnswers>, part: 'segment' | 'leg', units: UnitSystem): AnswerRow[] {
  const row = (name: string, help: string, text: (one: MissionAnswers) => string): AnswerRow => {
    const cell = (one: MissionAnswers): string => (one.inControl ? text(one) : NO_VALUE);
    return { name, help, healthy: cell(answers.healthy), rotorOut: cell(answers.rotorOut) };
  };
  const speed = (value?: number | null): string => formatQuantity(value, 'speed', units);
  const cruises = answers.healthy.bestSpeedsMS.flatMap((best, index) => (best === null ? [] : index));
  const speedHelp = 'The speed over the ground that takes the least energy, in this wind and within the limits.';
  const span = ({ bestSpeedsMS }: MissionAnswers): string => {
    const known = bestSpeedsMS.filter((best) => best !== null).sort((a, b) => a - b);
    return known.length === 0 ? NO_VALUE : [...new Set([speed(known[0]), speed(known.at(-1))])].join(' to ');
  };
  return [
    row('Radius of action', ANSWER_HELP.radius, ({ radiusM }) => showLimit(radiusM, 'distance', units)),
    row('Range', ANSWER_HELP.range, ({ rangeM }) => showLimit(rangeM, 'distance', units)),
    row('Strongest wind', ANSWER_HELP.wind, (one) => showLimit(one.strongestWindMS, 'speed', units)),
    row('Strongest wind from any side', 'From the worst of twelve directions.', (one) =>
      showLimit(one.strongestWindAnyWayMS, 'speed', units),
    ),
    row(
      'Point of no return',
      'The first moment at which it could not turn, fly straight home at its best speed with what it still carries, and keep its reserve.',
      ({ noReturn, hasBattery }) =>
        noReturn
          ? `${showLimit(noReturn.distanceM, 'distance', units)} out, ${showLimit(noReturn.timeS, 'flightTime', units)} in (${part} ${noReturn.part})`
          : hasBattery
            ? 'it can always return'
            : NO_VALUE,
    ),
    ...(cruises.length > MOST_SPEED_ROWS
      ? [row('Best speeds', speedHelp, span)]
      : cruises.map((index) =>
          row(`Best speed, ${part} ${index + 1}`, speedHelp, (one) => speed(one.bestSpeedsMS[index])),
        )),
  ].filter(({ healthy, rotorOut }) => healthy !== NO_VALUE || rotorOut !== NO_VALUE);
}

export const ANSWER_COLUMNS: TextColumn<AnswerRow>[] = [
  { header: 'Limit', text: ({ name }) => name },
  { header: 'Healthy', value: ({ healthy }) => healthy },
  {
    header: 'With a rotor out',
    help: 'The worst rotor, from the worst moment, with the heading held.',
    value: ({ rotorOut }) => rotorOut,
  },
];

/** Why a column is empty, where it is. */
export function describeGaps({ healthy, rotorOut }: BothWays<MissionAnswers>): string | null {
  if (!healthy.inControl) return 'It has no limits to give, since it cannot hover and hold its heading.';
  if (!rotorOut.inControl)
    return 'With its worst rotor out it cannot hover and hold its heading, so those limits are left out.';
  const isStuck = [healthy, rotorOut].some(({ strongestWindMS }) => strongestWindMS === null);
  return isStuck ? 'A dash or a missing row means that no value of that limit alone lets it fly the mission.' : null;
}

export const payloadColumns = (units: UnitSystem): TextColumn<PayloadReach>[] => [
  { header: 'Payload', value: ({ payloadKg }) => showLimit(payloadKg, 'mass', units) },
  { header: 'Radius', value: ({ radiusM }) => showLimit(radiusM, 'distance', units) },
  { header: 'Range', value: ({ rangeM }) => showLimit(rangeM, 'distance', units) },
];
