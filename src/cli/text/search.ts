import { formatPrice } from '../../present/parts/price.ts';
import type { Report } from '../../core/design/evaluate.ts';
import { describeChoice, designOf, type Finalist } from '../../core/studies/search/choice.ts';
import type { Sizing } from '../../core/studies/improve/sizing.ts';
import type { SearchReport } from '../../core/studies/search/report.ts';
import { usesPrices } from '../../core/studies/search/ranking.ts';
import type { Shard } from '../../core/studies/search/shard.ts';
import {
  formatCount,
  headline,
  idealVerdict,
  massCapNote,
  missInWords,
  NO_MISS,
  removalRows,
  shoppingList,
  sizingInWords,
} from '../../present/search/wording.ts';
import { formatNumber, formatQuantity } from '../../core/math/units.ts';
import { countOf, listOf } from '../../core/common/words.ts';
import { paragraphs, table, warningLines } from '../table.ts';

export function searchText(outcome: SearchReport, reports: Report[], files: string[], shard?: Shard): string {
  const { brief, ranked } = outcome;
  const title = shard ? `${brief.name}, shard ${shard.number} of ${shard.of} (add --json to merge it)` : brief.name;
  const opening = [title, headline(outcome), massCapNote(outcome), warningLines(outcome.warnings)]
    .filter(Boolean)
    .join('\n');
  if (ranked.length === 0) return paragraphs(opening, removalText(outcome), !shard && missesText(outcome));
  const next =
    files.length > 0
      ? `Wrote ${countOf(files.length, 'design file')}, from ${files[0]}.`
      : 'Add --out DIR to write these as design files, for "evaluate" or "export".';
  return paragraphs(
    opening,
    rankingTable(outcome),
    `The best: ${reports[0].summary.replace(/^./, (first) => first.toLowerCase())}.\n${partsText(outcome, ranked[0])}`,
    next,
  );
}

function rankingTable({ brief, parts, ranked }: SearchReport): string {
  const words = ranked.map(({ choice }) => describeChoice(parts, choice));
  const optional = (shown: boolean, cell: string): string[] => (shown ? [cell] : []);
  const [priced, fixedMass] = [usesPrices(brief), brief.allUpMassKg !== undefined];
  const survivors = ranked.some(({ scores }) => scores.worstAcai > 0);
  const header = [
    '#',
    'Frame',
    'Motor',
    'Propeller',
    'Battery',
    'DOC',
    ...optional(survivors, 'Worst ACAI'),
    'Hover',
    fixedMass ? 'Payload' : 'Mass',
    'Size',
    'T/W',
    ...optional(priced, 'Price'),
  ];
  const rows = ranked.flatMap(({ scores }, index) => {
    const {
      frame,
      propulsors: [outer, central],
      battery,
      estimated,
    } = words[index];
    const row = [
      `${index + 1}${estimated.length > 0 ? '*' : ''}`,
      central ? 'outer' : frame,
      outer.motor,
      outer.propeller,
      battery.summary,
      formatNumber(scores.doc),
      ...optional(survivors, formatNumber(scores.worstAcai)),
      formatQuantity(60 * scores.hoverTimeMin, 'flightTime'),
      formatQuantity(fixedMass ? scores.payloadKg : scores.massKg, 'mass'),
      formatQuantity(scores.diameterM, 'length'),
      formatNumber(scores.thrustToWeight),
      ...optional(priced, formatPrice(scores.price)),
    ];
    return central ? [row, ['', 'central', central.motor, central.propeller]] : [row];
  });
  const note = words.some(({ estimated }) => estimated.length > 0)
    ? '\n* A key figure of a part is estimated. "excludeEstimates" leaves such parts out.'
    : '';
  return table([header, ...rows]) + note;
}

function partsText({ brief, parts }: SearchReport, finding: Finalist): string {
  const words = describeChoice(parts, finding.choice);
  const rows = [
    ...shoppingList(words, designOf(brief, parts, finding)),
    ['Estimated', listOf([...words.estimated, 'frame mass'])],
  ];
  return table(
    rows.map(([part, text]) => [`  ${part}`, text]),
    { header: false },
  );
}

function removalText(outcome: SearchReport): string {
  return table([
    ['Removed by', 'Candidates', 'Left'],
    ...removalRows(outcome).map(({ reason, count, left }) => [reason, formatCount(count), formatCount(left)]),
  ]);
}

function missesText(outcome: SearchReport): string {
  const { brief, misses, ideal } = outcome;
  return paragraphs(
    misses.length === 0 && NO_MISS,
    ...misses.map((miss) => `${missInWords(brief, miss)}\n${partsText(outcome, miss.finding)}`),
    ideal && `${idealVerdict(ideal)}: ${sizingInWords(ideal)}\n${nearestText(ideal)}`,
  );
}

export function nearestText({ nearest }: Sizing): string {
  const rows = [
    ...nearest.motors.map(({ name, figures }, index) => [
      index === 0 ? '  Nearest motors' : '',
      name,
      formatQuantity(figures.motorMassKg, 'mass'),
    ]),
    ...nearest.propellers.map(({ name }, index) => [index === 0 ? '  Nearest propellers' : '', name]),
  ];
  return table(rows, { header: false });
}
