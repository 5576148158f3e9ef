import { testLabel } from '../../present/firmware/motors.ts';
import { isFirmware, type ExportTarget } from '../../core/firmware/index.ts';
import type { VehicleCheck } from '../../formats/autopilots/check.ts';
import type { Export } from '../../formats/autopilots/export.ts';
import { paragraphs, table, warningLines } from '../table.ts';
import type { UnitSystem } from '../../core/math/index.ts';
import { inTestOrder, spinText, type WordedSheet } from '../../present/firmware/check-sheet.ts';

function sheetText(sheet: WordedSheet, target: ExportTarget): string {
  const rows = inTestOrder(sheet).map((line) => [
    testLabel(line.testOrder, target),
    line.motor,
    line.rotor,
    line.place,
    `${line.bearingDeg}°`,
    spinText(line),
  ]);
  const header = ['Test', 'Motor', 'Rotor', 'Place', 'Bearing', 'Spin'];
  return ['Propellers-off check, seen from above:', table([header, ...rows]), ...sheet.notes].join('\n');
}

export function exportText(
  { summary, files, sheet, warnings, steps, settings }: Export,
  paths: readonly string[],
  target: ExportTarget,
  units: UnitSystem,
): string {
  const pasteable = target === 'betaflight' || target === 'inav';
  return paragraphs(
    summary,
    table(
      paths.map((path, index) => [`Wrote ${path}`, files[index].description]),
      { header: false },
    ),
    pasteable && files[0].text.replace(/^#.*\n/gm, '').trimEnd(),
    settings.map(({ topic, value, why }) => `${topic}: ${value}. ${why}`).join('\n'),
    sheet && isFirmware(target) && sheetText(sheet, target),
    warningLines(warnings, units),
    steps.map((step, index) => `${index + 1}. ${step}`).join('\n'),
  );
}

export function checkText({ format, summary, differences, problems, notes }: VehicleCheck, units: UnitSystem): string {
  return paragraphs(
    `${summary}\nRead as: ${format}.`,
    warningLines(differences, units),
    problems.map((problem) => `Problem: ${problem}`).join('\n'),
    notes.map((note) => `Note: ${note}`).join('\n'),
  );
}
