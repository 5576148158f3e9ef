/** APC's computed performance files, PER3_*.dat, in the older layout of 8 columns and the newer one of 15. */
import { thinOut } from '../../core/parts/index.ts';
import { InputError } from '../../core/common/index.ts';
import { emptyContents, type Choices, type FileContents } from '../file-contents.ts';
import { splitLines } from '../table/delimited.ts';
import { parseNumber } from '../table/numbers.ts';
import { checkedEntryOf, importedFrom } from './entries.ts';
import { sizeInName } from './names.ts';
import { mediansOf, MOST_SWEEP_POINTS, type SweepPoint } from './sweep-rows.ts';

const BLOCK_START = /^\s*PROP RPM\s*=\s*(\d+)/i;
/** [m/s] */
const SPEED_OF_SOUND = 340.3;
/** Slower rows suffer from low Reynolds numbers, and faster ones from compressibility. */
const TYPICAL_TIP_MACH = [0.2, 0.5];

export const isApcFile = (text: string): boolean => /^[ \t]*PROP RPM *=/im.test(text.slice(0, 20_000));

export function readApcFile(text: string, fileName: string, choices: Choices): FileContents {
  const lines = splitLines(text);
  const contents = { ...emptyContents(), takesName: true };
  const preamble = lines.slice(
    0,
    lines.findIndex((line) => BLOCK_START.test(line)),
  );
  const title = preamble.map((line) => line.trim().split(/\s/)[0]).find((word) => sizeInName(word));
  const model = choices.name || title || '';
  const size = sizeInName(model) ?? sizeInName(title ?? '');
  if (!size) {
    contents.questions.push(
      'The line that names the propeller is missing. Give it a name with its size, such as 10x4.5.',
    );
    return contents;
  }
  const points = staticPoints(lines, contents);
  if (points.length === 0) throw new InputError('no "PROP RPM" block has a whole row at zero airspeed');
  const typical = points.filter(({ rpm }) => {
    const tipMach = (Math.PI * size.diameterM * rpm) / 60 / SPEED_OF_SOUND;
    return tipMach >= TYPICAL_TIP_MACH[0] && tipMach <= TYPICAL_TIP_MACH[1];
  });
  const figures = {
    ...size,
    blades: size.blades ?? 2,
    ...mediansOf(typical.length > 0 ? typical : points),
    basis: 'computed' as const,
    points: thinOut(points, MOST_SWEEP_POINTS),
  };
  const source = `Computed, not measured, by APC Propellers. ${importedFrom(fileName)}`;
  contents.parts.push(checkedEntryOf({ kind: 'propeller', maker: 'APC', model, source, flags: [], figures }, false));
  contents.assumptions.push(
    "APC's figures are computed, not measured. They are kept as published, and predictions correct their known bias.",
  );
  return contents;
}

/** Each block opens with its static row: V, J, Pe, Ct, Cp. The columns after those are rounded too coarsely to use. */
function staticPoints(lines: string[], into: FileContents): SweepPoint[] {
  const points: SweepPoint[] = [];
  let rpm = 0;
  lines.forEach((line, index) => {
    rpm = Number(BLOCK_START.exec(line)?.[1] ?? rpm);
    if (rpm === 0) return;
    // Older files run a cell into the next one, as in 0.00-NaN.
    const cells = line.trim().split(/\s+|(?<=\d)(?=-)/, 5);
    const [airspeed, , , ct, cp] = cells.map((cell) => parseNumber(cell));
    if (airspeed === null) return;
    if (airspeed === 0 && ct && cp && ct > 0 && cp > 0) points.push({ rpm, ct, cp });
    else into.problems.push({ line: index + 1, message: `The block at ${rpm} rpm has no static Ct and Cp` });
    rpm = 0;
  });
  return points.sort((a, b) => a.rpm - b.rpm);
}
