import { InputError } from '../../core/common/index.ts';
import {
  assume,
  emptyContents,
  quoted,
  type Choices,
  type Content,
  type Mapping,
  type FileContents,
} from '../file-contents.ts';
import type { Sheet } from '../table/grid.ts';
import { assignColumns, sampleOf, settleUnit, symbolsOf, type Columns, type ItemTable } from './columns.ts';
import { detectContent, isLog, missingFields, USUAL_KINDS } from './content.ts';
import { asLabelsAndValues, asRows } from './layout.ts';
import { restoreMergedCells } from './merged-cells.ts';
import { splitByKind } from './mixed-kinds.ts';
import { nameOfSheet } from './names.ts';
import { readPartRows } from './part-rows.ts';
import { readRunRows, settleRotor } from './run-rows.ts';
import { readSweepRows } from './sweep-rows.ts';
import { CONTENT_NAMES, FIELDS, type Vocabulary } from './vocabulary.ts';

/** A sheet with its layout found. */
interface Found {
  sheet: Sheet;
  label: string;
  table: ItemTable;
  isDataSheet: boolean;
  content: Content | null;
  /** The rows of one kind of part, out of a list of several kinds. */
  isOneKind?: boolean;
}

const UNKNOWN_CONTENT = 'The headers do not show what this table holds. Choose that, and what each column means.';

const NO_THRUST =
  "This is a log with no column of thrust, so it is no thrust-stand run. A flight's log belongs on the Flights page.";

/** Doubt about their unit is not worth a question: the column is left out, and that is said. */
const MINOR_KEYS = ['throttle', 'torqueNm', 'rotorInertiaKgM2', 'inertiaKgM2'];

/**
 * Reads every sheet whose content can be told. The user's choices of content and columns apply to the main sheet, which
 * is the one chosen or else the largest, and to those with the same headers.
 */
export function readSheets(sheets: Sheet[], fileName: string, choices: Choices): FileContents {
  const all = sheets
    .filter(({ rows }) => rows.length > 0)
    .flatMap((sheet, index) => byKind(findLayout(sheet, index, fileName)));
  if (all.length === 0) throw new InputError('the file has no rows');
  if (choices.table !== undefined && choices.table > all.length) {
    throw new InputError(`there is no table ${choices.table}; the file has ${all.length}`);
  }
  const size = ({ content, table }: Found): number => (content ? 1e9 : 0) + table.rows.length;
  const main = choices.table
    ? all[choices.table - 1]
    : all.reduce((best, next) => (size(next) > size(best) ? next : best));
  const mainContent =
    choices.content ?? (choices.columns ? detectContent(main.table, fileName, choices.columns) : main.content);
  if (main.content && main.table.rows.length === 0) throw new InputError('the table has a header but no rows');
  if (!main.content && all.length === 1 && !hasFigures(main.table)) {
    throw new InputError('it is in no known format, and holds no table with rows of figures');
  }

  const contents = emptyContents();
  for (const found of choices.table ? [main] : all) {
    const isLikeMain = found === main || (!found.isOneKind && headerOf(found) === headerOf(main));
    const content = isLikeMain ? mainContent : found.content;
    const columnsOf = (as: Content): Columns => assignColumns(found.table, as, isLikeMain ? choices.columns : []);
    if (content === 'run') {
      found.table = { ...found.table, rows: restoreMergedCells(found.table, columnsOf(content), contents) };
    }
    const columns: Columns = content ? columnsOf(content) : new Map();
    const questions = content
      ? settle(found.table, content, columns, contents)
      : [isLog(found.table) ? NO_THRUST : UNKNOWN_CONTENT];
    if (found === main) {
      contents.mapping = {
        tables: all.map(({ label }) => label),
        table: all.indexOf(main) + 1,
        ...mappingOf(main.table, content, columns),
      };
      contents.questions.push(...questions);
    }
    if (content && questions.length === 0)
      readFound(found, content, columns, { fileName, choices }, contents, all.length > 1);
    else if (!isLikeMain)
      assume(
        contents,
        `${found.label} was left out. ${content ? questions[0] : 'It holds no parts or test points that could be recognised.'}`,
      );
  }
  return contents;
}

function findLayout(sheet: Sheet, index: number, fileName: string): Found {
  const label = sheet.name === undefined ? `Table ${index + 1}` : `Sheet ${quoted(sheet.name)}`;
  const table = asRows(sheet);
  const content = detectContent(table, fileName);
  const turned = asLabelsAndValues(sheet);
  const turnedContent = turned && detectContent(turned, fileName);
  // "Model, Kv" above rows and "Model, U8" above "Kv, 100" start alike, so the layout that explains more wins.
  const explained = (items: ItemTable, as: Content | null): number => (as ? assignColumns(items, as).size : 0);
  return turned && turnedContent && explained(turned, turnedContent) > explained(table, content)
    ? { sheet, label, table: turned, isDataSheet: true, content: turnedContent }
    : { sheet, label, table, isDataSheet: false, content };
}

function byKind(found: Found): Found[] {
  const tables = found.isDataSheet ? null : splitByKind(found.table);
  if (!tables) return [found];
  return [...tables].map(([named, table]) => {
    // A bill names its frame, but seldom gives the figures that would make a part of it.
    const isPart =
      named && (USUAL_KINDS.includes(named) || missingFields(table, named, assignColumns(table, named)).length === 0);
    const kind = isPart ? named : null;
    const label = `The list of ${kind ? CONTENT_NAMES[kind] : 'other items'}`;
    return { ...found, label, table, content: kind, isOneKind: true };
  });
}

const headerOf = ({ table }: Found): string => table.headers.join('\n');

const hasFigures = ({ headers, rows }: ItemTable): boolean =>
  headers.length > 1 && rows.filter(({ cells }) => cells.some((cell) => /^\D?\d/.test(cell))).length > rows.length / 3;

/** Settles the columns' units, and returns the questions that stand in the way of reading the table. */
function settle(table: ItemTable, content: Content, columns: Columns, contents: FileContents): string[] {
  const questions = missingFields(table, content, columns).map(
    (label) => `No column gives the ${label}, which a table of ${CONTENT_NAMES[content]} needs. Choose one.`,
  );
  if (content === 'run') questions.push(...settleRotor(table, columns, contents));
  for (const [key, column] of columns) {
    const { assumption, doubt } = settleUnit(table, column);
    if (assumption) assume(contents, assumption);
    if (doubt && MINOR_KEYS.includes(key)) {
      columns.delete(key);
      assume(contents, `Column ${quoted(column.header)} was left out, since its unit is unclear.`);
    } else if (doubt) questions.push(doubt);
  }
  return questions;
}

function readFound(
  { sheet, label, table, isDataSheet }: Found,
  content: Content,
  columns: Columns,
  source: { fileName: string; choices: Choices },
  contents: FileContents,
  isOneOfSeveral: boolean,
): void {
  for (const note of sheet.notes) assume(contents, note);
  const earlierProblems = contents.problems.length;
  if (content === 'run') readRunRows(table, columns, source, contents);
  else if (content === 'coefficients') readSweepRows(table, columns, source, contents);
  else {
    const sheetName = isDataSheet ? nameOfSheet(table.titles, source.fileName) : undefined;
    contents.takesName ||= isDataSheet;
    readPartRows(table, content, columns, { ...source, sheetName }, contents);
    const used = new Set([...columns.values()].map(({ index }) => index));
    const unused = table.headers.filter(
      (header, index) => !used.has(index) && header && sampleOf(table, index).length > 0,
    );
    if (unused.length > 0) assume(contents, `Not imported: ${unused.map(quoted).join(', ')}.`);
  }
  if (!isOneOfSeveral) return;
  for (const problem of contents.problems.slice(earlierProblems))
    problem.message += ` (${label.replace(/^./, (first) => first.toLowerCase())})`;
}

const SAMPLES_SHOWN = 3;

export function mappingOf(
  table: ItemTable,
  content: Vocabulary | null,
  columns: Columns,
): Omit<Mapping, 'tables' | 'table'> {
  const byIndex = new Map([...columns.values()].map((column) => [column.index, column]));
  return {
    content: content === 'flight' ? null : content,
    columns: table.headers.map((header, index) => ({
      header: header.slice(0, 200),
      samples: sampleOf(table, index)
        .slice(0, SAMPLES_SHOWN)
        .map((cell) => cell.slice(0, 60)),
      field: byIndex.get(index)?.field.key ?? null,
      unit: byIndex.get(index)?.unit?.symbol || null,
    })),
    fields: (content ? FIELDS[content] : []).map(({ key, label, quantity }) => ({
      key,
      label,
      units: symbolsOf(quantity),
    })),
  };
}
