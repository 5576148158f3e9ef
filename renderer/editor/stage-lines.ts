import { countOf } from '../../src/core/common/index.ts';
import type { Report } from '../../src/core/design/index.ts';
import { autopilotOf, TARGET_NAMES } from '../../src/core/firmware/index.ts';
import type { UnitSystem } from '../../src/core/math/index.ts';
import type { Vehicle } from '../../src/core/vehicle/index.ts';
import { describeBuild, describeControl } from '../../src/present/design/overview.ts';
import { summaryTone, warningsTone } from '../../src/present/design/tones.ts';
import { performanceVerdict } from '../../src/present/performance/flight-figures.ts';
import { call } from '../shared/api.ts';
import type { Tone } from '../shared/colours.ts';
import type { Stage } from './stages.ts';

type Line = { text: string; tone?: Tone };
type LineOf = (vehicle: Vehicle, report: Report, units: UnitSystem) => Line | Promise<Line>;

/** Each stage's answer to its question, for the Overview. It is what the stage's own first page says. */
export const STAGE_LINES: Record<Stage['id'], LineOf> = {
  build: (vehicle, report, units) => ({ text: describeBuild(vehicle, report, units) }),
  async fly({ design }) {
    const performance = await call('performance.report', { design });
    return { text: performanceVerdict(performance), tone: warningsTone(performance.warnings) };
  },
  control: (_, report, units) => ({ text: describeControl(report, units), tone: summaryTone(report) }),
  async autopilot({ design }) {
    const target = autopilotOf(design).firmware ?? 'px4';
    const exported = await call('autopilot.export', { design, target });
    if (!exported.ok)
      return { text: `Cannot be exported to ${TARGET_NAMES[target]}. ${exported.reason}`, tone: 'warn' };
    const serious = exported.warnings.filter(({ severity }) => severity !== 'note');
    const caveat = serious.length > 0 ? `, with ${countOf(serious.length, 'warning')}` : '';
    return { text: `Exports to ${TARGET_NAMES[target]}${caveat}. ${exported.summary}`, tone: warningsTone(serious) };
  },
};
