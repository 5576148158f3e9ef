/** A mission's limits, healthy beside a rotor out. */
import type { BothWays, MissionAnswers, PayloadReach } from '../../core/flight/index.ts';
import { formatQuantity, NO_VALUE, type UnitSystem } from '../../core/math/index.ts';
import type { TextColumn } from '../columns.ts';
import { formatLimit } from '../limits.ts';
import { ANSWER_HELP } from './metrics.ts';

export interface AnswerRow extends BothWays<string> {
  name: string;
  help: string;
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
    row('Radius of action', ANSWER_HELP.radius, ({ radiusM }) => formatLimit('most', radiusM, 'distance', units)),
    row('Range', ANSWER_HELP.range, ({ rangeM }) => formatLimit('most', rangeM, 'distance', units)),
    row('Strongest wind', ANSWER_HELP.wind, (one) => formatLimit('most', one.strongestWindMS, 'speed', units)),
    row('From any side', 'The strongest wind from the worst of twelve directions.', (one) =>
      formatLimit('most', one.strongestWindAnyWayMS, 'speed', units),
    ),
    row(
      'Point of no return',
      'The first moment at which it could not turn, fly straight home at its best speed with what it still carries, and keep its reserve.',
      ({ noReturn, hasBattery }) =>
        noReturn ? `${formatLimit('most', noReturn.distanceM, 'distance', units)} out` : hasBattery ? 'none' : NO_VALUE,
    ),
    row('Must turn back after', `From take-off, with the ${part} that it is then on.`, ({ noReturn }) =>
      noReturn ? `${formatLimit('most', noReturn.timeS, 'flightTime', units)} (${noReturn.part})` : NO_VALUE,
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
    header: 'Rotor out',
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
  return isStuck ? 'A limit is left out where no value of it alone would let it fly the mission.' : null;
}

export const payloadColumns = (units: UnitSystem): TextColumn<PayloadReach>[] => [
  { header: 'Payload', value: ({ payloadKg }) => formatLimit('most', payloadKg, 'mass', units) },
  { header: 'Radius', value: ({ radiusM }) => formatLimit('most', radiusM, 'distance', units) },
  { header: 'Range', value: ({ rangeM }) => formatLimit('most', rangeM, 'distance', units) },
];
