import type { Report } from '../../core/design/index.ts';
import type { Finalist, SearchReport, Shard, Sizing } from '../../core/studies/index.ts';
import { describeChoice, designOf } from '../../present/search/choice.ts';
import { summaryOf } from '../../present/design/summary.ts';
import { resultColumns } from '../../present/search/scores.ts';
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
import { formatNumber, formatQuantity, type UnitSystem } from '../../core/math/index.ts';
import { countOf, listOf } from '../../core/common/index.ts';
import { paragraphs, table, warningLines } from '../table.ts';

export function searchText(
  search: SearchReport,
  { best, files, shard }: { best?: Report; files: string[]; shard?: Shard },
  units: UnitSystem,
): string {
  const { brief, ranked } = search;
  const title = shard ? `${brief.name}, shard ${shard.number} of ${shard.of} (add --json to merge it)` : brief.name;
  const opening = [title, headline(search), massCapNote(search, units), warningLines(search.warnings, units)]
    .filter(Boolean)
    .join('\n');
  if (!best) return paragraphs(opening, removalText(search), !shard && missesText(search, units));
  const next =
    files.length > 0
      ? `Wrote ${countOf(files.length, 'design file')}, from ${files[0]}.`
      : 'Add --out DIR to write these as design files, for "evaluate" or "export".';
  return paragraphs(
    opening,
    rankingTable(search, units),
    `The best: ${summaryOf(best).replace(/^./, (first) => first.toLowerCase())}.\n${partsText(search, ranked[0], units)}`,
    next,
  );
}

function rankingTable({ brief, parts, ranked }: SearchReport, units: UnitSystem): string {
  const words = ranked.map(({ choice }) => describeChoice(parts, choice));
  const columns = resultColumns(brief, ranked.some(({ scores }) => scores.worstAcai > 0) ? ['worstAcai'] : [], units);
  const header = ['#', 'Frame', 'Motor', 'Propeller', 'Battery', ...columns.map((column) => column.header), 'T/W'];
  const rows = ranked.flatMap(({ scores }, index) => {
    const { frame, propulsors, battery, estimated } = words[index];
    const [outer, central] = propulsors;
    const rank = `${index + 1}${estimated.length > 0 ? '*' : ''}`;
    const figures = [...columns.map(({ value }) => value(scores)), formatNumber(scores.thrustToWeight)];
    const row = [rank, central ? 'outer' : frame, outer.motor, outer.propeller, battery.summary, ...figures];
    return central ? [row, ['', 'central', central.motor, central.propeller]] : [row];
  });
  const note = words.some(({ estimated }) => estimated.length > 0)
    ? '\n* A key figure of a part is estimated. "excludeEstimates" leaves such parts out.'
    : '';
  return table([header, ...rows]) + note;
}

function partsText({ brief, parts }: SearchReport, finalist: Finalist, units: UnitSystem): string {
  const words = describeChoice(parts, finalist.choice);
  const rows = [
    ...shoppingList(words, designOf(brief, parts, finalist), units),
    ['Estimated', listOf([...words.estimated, 'frame mass'])],
  ];
  return table(
    rows.map(([part, text]) => [`  ${part}`, text]),
    { header: false },
  );
}

function removalText(search: SearchReport): string {
  return table([
    ['Removed by', 'Candidates', 'Left'],
    ...removalRows(search).map(({ reason, count, left }) => [reason, formatCount(count), formatCount(left)]),
  ]);
}

function missesText(search: SearchReport, units: UnitSystem): string {
  const { brief, misses, ideal } = search;
  return paragraphs(
    misses.length === 0 && NO_MISS,
    ...misses.map((miss) => `${missInWords(brief, miss, units)}\n${partsText(search, miss.finding, units)}`),
    ideal && `${idealVerdict(ideal)}: ${sizingInWords(ideal, units)}\n${nearestText(ideal, units)}`,
  );
}

export function nearestText({ nearest }: Sizing, units: UnitSystem): string {
  const rows = [
    ...nearest.motors.map(({ name, figures }, index) => [
      index === 0 ? '  Nearest motors' : '',
      name,
      formatQuantity(figures.motorMassKg, 'mass', units),
    ]),
    ...nearest.propellers.map(({ name }, index) => [index === 0 ? '  Nearest propellers' : '', name]),
  ];
  return table(rows, { header: false });
}
