import { readAutopilotFile } from './autopilots/read.ts';
import type { TextFile } from './autopilots/text-file.ts';
import { looksLikeDesignFile, readDesignFile } from './design-file.ts';
import { emptyContents, type Choices, type FileContents } from './file-contents.ts';
import { refuseDeceptiveFile, refuseOtherFile } from './other-files.ts';
import { isApcFile, readApcFile } from './parts/apc.ts';
import { readColonList } from './parts/layout.ts';
import { isQpropFile, readQpropFile } from './parts/qprop.ts';
import { readSheets } from './parts/tables.ts';
import { isUiucFile, refuseUnlessStatic } from './parts/uiuc.ts';
import { opensAsJson } from './json.ts';
import { readDelimited } from './table/delimited.ts';
import type { Grid } from './table/grid.ts';
import { readHtmlTables } from './table/html.ts';
import { hasMarkdownTable, readMarkdownTables } from './table/markdown.ts';

export interface NamedContents extends FileContents {
  /** The kind of file, in words. */
  format: string;
}

/** Null when the text is not in this format. Throws an `InputError` when it is, but cannot be used. */
type TextFormat = (file: TextFile, choices: Choices, companions: readonly TextFile[]) => NamedContents | null;

const format =
  (
    name: string,
    matches: (text: string) => boolean,
    read: (file: TextFile, choices: Choices) => FileContents,
  ): TextFormat =>
  (file, choices) =>
    matches(file.text) ? { format: name, ...read(file, choices) } : null;

const readGrid = (grid: Grid, { name }: TextFile, choices: Choices): FileContents =>
  readSheets([{ ...grid, headings: [] }], name, choices);

const readPlainTable = (file: TextFile, choices: Choices): FileContents =>
  readGrid(readDelimited(file.text), file, choices);

const startMatches = (pattern: RegExp) => (text: string) => pattern.test(text.slice(0, 2000));

const autopilotFormat: TextFormat = (file, _choices, companions) => {
  const read = readAutopilotFile(file, companions);
  if (!read) return null;
  const problems = read.problems.map((problem) => {
    const [, line, message = problem] = /^Line (\d+): (.*)$/s.exec(problem) ?? [];
    return { line: line ? Number(line) : null, message };
  });
  return { ...emptyContents(), ...read, assumptions: [...read.assumptions], problems };
};

const colonListFormat: TextFormat = (file, choices) => {
  const grid = opensAsJson(file.text) ? null : readColonList(file.text);
  return grid && { format: 'Data sheet', ...readGrid(grid, file, choices) };
};

const refusal =
  (refuse: (text: string) => void): TextFormat =>
  ({ text }) => (refuse(text), null);

/** Tried in this order, by content alone. To add a format, add its line above the last one. */
export const TEXT_FORMATS: TextFormat[] = [
  format('Rotorsmith design', looksLikeDesignFile, ({ text }) => {
    const design = readDesignFile(text);
    return { ...emptyContents(), design, assumptions: [...(design.assumptions ?? [])] };
  }),
  refusal(refuseDeceptiveFile),
  autopilotFormat,
  format('APC performance file', isApcFile, ({ text, name }, choices) => readApcFile(text, name, choices)),
  format('QPROP motor', isQpropFile, ({ text, name }, choices) => readQpropFile(text, name, choices)),
  format('UIUC static sweep', isUiucFile, (file, choices) => {
    refuseUnlessStatic(file.text);
    return readPlainTable(file, choices);
  }),
  format('RCbenchmark log', startMatches(/app message|motor (optical|electrical) speed/i), readPlainTable),
  format('Tyto Robotics log', startMatches(/pwm throttle signal|powertrain 1 - /i), readPlainTable),
  format(
    'Web page',
    (text) => /^\s*</.test(text) && /<t(able|r)[\s>]/i.test(text),
    ({ text, name }, choices) => readSheets(readHtmlTables(text), name, choices),
  ),
  format('Markdown', hasMarkdownTable, ({ text, name }, choices) =>
    readSheets(readMarkdownTables(text), name, choices),
  ),
  refusal(refuseOtherFile),
  colonListFormat,
  format('Table', (text) => !opensAsJson(text) && !/^\s*<[?!a-z]/i.test(text), readPlainTable),
];
