import { SPIN_NAMES } from '../../core/firmware/board/board.ts';
import { testLabel, type CheckSheet } from '../../core/firmware/board/check-sheet.ts';
import { isFirmware, type ExportTarget } from '../../core/firmware/export-targets.ts';
import type { VehicleCheck } from '../../formats/autopilots/check.ts';
import type { Export } from '../../formats/autopilots/export.ts';
import { paragraphs, table, warningLines } from '../table.ts';

function sheetText({ motors, notes }: CheckSheet, target: ExportTarget): string {
  const rows = motors
    .toSorted((a, b) => a.testOrder - b.testOrder)
    .map(({ motor, rotor, testOrder, place, bearingDeg, spin }) => [
      testLabel(testOrder, target),
      motor,
      rotor,
      place,
      `${bearingDeg}°`,
      SPIN_NAMES[spin],
    ]);
  return [
    'Propellers-off check, seen from above:',
    table([['Test', 'Motor', 'Rotor', 'Place', 'Bearing', 'Spin'], ...rows]),
    ...notes,
  ].join('\n');
}

export function exportText(
  { summary, files, sheet, warnings, steps }: Export,
  paths: readonly string[],
  target: ExportTarget,
): string {
  const pasteable = target === 'betaflight' || target === 'inav';
  return paragraphs(
    summary,
    table(
      paths.map((path, index) => [`Wrote ${path}`, files[index].description]),
      { header: false },
    ),
    pasteable && files[0].text.replace(/^#.*\n/gm, '').trimEnd(),
    sheet && isFirmware(target) && sheetText(sheet, target),
    warningLines(warnings),
    steps.map((step, index) => `${index + 1}. ${step}`).join('\n'),
  );
}

export function checkText({ format, summary, differences, problems, notes }: VehicleCheck): string {
  return paragraphs(
    `${summary}\nRead as: ${format}.`,
    warningLines(differences.map(({ kind, severity, message }) => ({ code: kind, severity, message }))),
    problems.map((problem) => `Problem: ${problem}`).join('\n'),
    notes.map((note) => `Note: ${note}`).join('\n'),
  );
}
