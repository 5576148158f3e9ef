import { at, InputError } from '../core/common/index.ts';
import type { TextFile } from './autopilots/text-file.ts';
import { TEXT_FORMATS, type NamedContents } from './import-formats.ts';
import type { Choices } from './file-contents.ts';
import { parseJson } from './json.ts';
import { logFormatOf } from './logs/read.ts';
import { readSheets } from './parts/tables.ts';
import { readWorkbook } from './table/xlsx.ts';
import { decodeText, startsWith, ZIP_SIGNATURE } from './text/decode.ts';
import { checkFileSize } from './text/limits.ts';

export interface ImportFile {
  name: string;
  bytes: Uint8Array;
}

export interface ImportedFile extends NamedContents {
  /** The names of the companions that went into the design, and so need no import of their own. */
  companionsUsed: string[];
}

const PROBLEMS_QUOTED = 3;

/**
 * Detects a file's format and reads all that it holds. `companions` are files given with it, which an autopilot's file
 * may need. Throws an `InputError` that names the file if nothing in it can be used.
 */
export function readImport(
  file: ImportFile,
  choices: Choices = {},
  companions: readonly ImportFile[] = [],
): ImportedFile {
  return at(file.name, () => {
    checkFileSize(file.bytes.length);
    const log = logFormatOf(file.bytes);
    if (log && log !== 'CSV') throw new InputError("this is a flight log; add it on a design's Flights page");
    const contents = startsWith(file.bytes, ZIP_SIGNATURE)
      ? { format: 'Excel workbook', ...readSheets(readWorkbook(file.bytes), file.name, choices), companionsUsed: [] }
      : readText(file, choices, companions.flatMap(asText));
    contents.problems.sort((a, b) => (a.line ?? Infinity) - (b.line ?? Infinity) || 0);
    const { design, parts, runs, questions, problems } = contents;
    if (design || parts.length > 0 || runs.length > 0 || questions.length > 0) return contents;
    const causes = problems
      .slice(0, PROBLEMS_QUOTED)
      .map(({ line, message }) => (line ? `line ${line}: ${message}` : message));
    const refusal =
      causes.length > 0 ? `no row can be used: ${causes.join('; ')}` : 'the table has no rows below its header';
    // A wrong choice of columns can be put right, so it is a question and not the end.
    if (choices.columns || choices.content) return { ...contents, questions: [`With these columns, ${refusal}.`] };
    throw new InputError(refusal);
  });
}

function readText({ name, bytes }: ImportFile, choices: Choices, companions: TextFile[]): ImportedFile {
  const { text, note } = decodeText(bytes);
  if (text.trim() === '') throw new InputError('the file is empty');
  const read = (others: readonly TextFile[]): NamedContents => {
    for (const format of TEXT_FORMATS) {
      const contents = format({ name, text }, choices, others);
      if (contents) return contents;
    }
    if (/^\s*</.test(text)) throw new InputError('this is markup without a table, a Gazebo model or a URDF robot');
    parseJson(text);
    throw new InputError('this JSON is no design file: it lacks "format": "rotorsmith-design"');
  };
  const contents = read(companions);
  if (note) contents.assumptions.unshift(note);
  const isNeeded = (companion: TextFile): boolean =>
    JSON.stringify(unlessRefused(() => read(companions.filter((other) => other !== companion)).design)) !==
    JSON.stringify(contents.design);
  return { ...contents, companionsUsed: contents.design ? companions.filter(isNeeded).map((used) => used.name) : [] };
}

/** A companion that is no text is none of this file's business. */
const asText = ({ name, bytes }: ImportFile): TextFile[] =>
  unlessRefused(() => [{ name, text: decodeText(bytes).text }]) ?? [];

function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
