import { countOf } from '../../../../src/core/common/index.ts';
import type { Design } from '../../../../src/core/design/index.ts';
import type { UnitSystem } from '../../../../src/core/math/index.ts';
import { warningsTone } from '../../../../src/present/design/tones.ts';
import { describeFlight } from '../../../../src/present/logs/wording.ts';
import { call } from '../../../shared/api.ts';
import type { Tone } from '../../../shared/colours.ts';

/** What the Overview says of a design's latest flight. */
export async function flownLine(
  designId: number,
  design: Design,
  units: UnitSystem,
): Promise<{ text: string; tone?: Tone }> {
  const flights = await call('flights.list', { designId });
  if (flights.length === 0) return { text: 'No flights yet. Drop a flight log anywhere on this window.' };
  const report = await call('flights.report', { id: flights[0].id, design });
  const serious = report.findings.filter(({ severity }) => severity !== 'note');
  const text = [
    flights.length > 1 && `The latest of ${flights.length} flights:`,
    describeFlight(report, units),
    serious.length > 0 && `${countOf(serious.length, 'finding')} to look at.`,
  ];
  return { text: text.filter(Boolean).join(' '), tone: warningsTone(serious) };
}
