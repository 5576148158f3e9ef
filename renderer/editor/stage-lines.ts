import { countOf } from '../../src/core/common/index.ts';
import type { Report } from '../../src/core/design/index.ts';
import { autopilotOf, TARGET_NAMES } from '../../src/core/firmware/index.ts';
import type { UnitSystem } from '../../src/core/math/index.ts';
import type { Vehicle } from '../../src/core/vehicle/index.ts';
import { describeBuild, describeControl } from '../../src/present/design/overview.ts';
import { summaryTone, warningsTone } from '../../src/present/design/tones.ts';
import { flownHeader, flownTally } from '../../src/present/failures/flown.ts';
import { performanceVerdict } from '../../src/present/performance/flight-figures.ts';
import { call } from '../shared/api.ts';
import type { Tone } from '../shared/colours.ts';
import { flownLine } from '../stages/flown/flights/stage-line.ts';
import type { Stage } from './stages.ts';

type Line = { text: string; tone?: Tone };
type LineOf = (vehicle: Vehicle, report: Report, units: UnitSystem, id: number) => Line | Promise<Line>;

/** Each stage's answer to its question, for the Overview. It is what the stage's own first page says. */
export const STAGE_LINES: Record<Stage['id'], LineOf> = {
  build: (vehicle, report, units) => ({ text: describeBuild(vehicle, report, units) }),
  async fly({ design }) {
    const performance = await call('performance.report', { design });
    return { text: performanceVerdict(performance), tone: warningsTone(performance.warnings) };
  },
  async control({ design }, report, units) {
    const line = { text: describeControl(report, units), tone: summaryTone(report) };
    // Where the airframe falls whichever rotor stops, no set-up can add anything.
    if (report.failures.every(({ verdict }) => verdict === 'lost')) return line;
    const flights = await call('failures.flights', { design });
    if (flights.refusal) return line;
    const { text, tone } = flownTally(flights);
    const fallsShort = flights.cases.some(({ shortfall }) => shortfall);
    return {
      text: `${line.text} ${flownHeader(flights.board)}, as exported: ${text}.`,
      tone: fallsShort && line.tone !== 'bad' ? tone : line.tone,
    };
  },
  async autopilot({ design }) {
    const target = autopilotOf(design).firmware ?? 'px4';
    const exported = await call('autopilot.export', { design, target });
    if (!exported.ok)
      return { text: `Cannot be exported to ${TARGET_NAMES[target]}. ${exported.reason}`, tone: 'warn' };
    const serious = exported.warnings.filter(({ severity }) => severity !== 'note');
    const caveat = serious.length > 0 ? `, with ${countOf(serious.length, 'warning')}` : '';
    return { text: `Exports to ${TARGET_NAMES[target]}${caveat}. ${exported.summary}`, tone: warningsTone(serious) };
  },
  flown: ({ design }, _, units, id) => flownLine(id, design, units),
};
