import { ROTATION_AXES } from '../../core/control/gains.ts';
import { tuningSummary } from '../../core/control/tuning/report.ts';
import { tune } from '../../core/control/tuning/tune.ts';
import { AXIS_NAMES, leastMargins, mannerOf } from '../tuning/wording.ts';
import { formatQuantity, NO_VALUE } from '../../core/math/units.ts';
import { rowGroup, type Row } from './rows.ts';

type Summary = ReturnType<typeof tuningSummary>;

const bandwidthRows = ROTATION_AXES.map((axis): Row<Summary> => ({
  label: `${AXIS_NAMES[axis]} bandwidth`,
  help: "The frequency of command at which the response has fallen by 3 dB, at the design's own tuning.",
  text: ({ margins }) => formatQuantity(margins[axis]?.bandwidthHz, 'frequency'),
  merit: ({ margins }) => margins[axis]?.bandwidthHz ?? null,
}));

function marginRow(label: string, help: string, key: 'gainDb' | 'phaseDeg', unit: string): Row<Summary> {
  return {
    label,
    help,
    text(summary) {
      const least = leastMargins(summary);
      return least ? `${least[key].toFixed(1)}${unit}` : NO_VALUE;
    },
    tone: (summary) => (leastMargins(summary)?.met ? undefined : 'bad'),
  };
}

export const tuningRows = rowGroup<Summary>({
  title: 'Tuning',
  analyse: (vehicle) => tuningSummary(tune(vehicle)),
  rows: [
    {
      label: 'Setting',
      help: "From each design's Tuning tab. Bandwidths compare fairly only at one setting.",
      text: ({ stable, settings }) =>
        stable ? `${mannerOf(settings.aggressiveness)}, ${settings.loopRateHz} Hz` : 'Cannot be tuned',
      tone: ({ stable }) => (stable ? undefined : 'bad'),
    },
    ...bandwidthRows,
    marginRow('Gain margin', 'The least over all axes. Tuning keeps it at 6 dB or more.', 'gainDb', ' dB'),
    marginRow('Phase margin', 'The least over all axes. Tuning keeps it at 40° or more.', 'phaseDeg', '°'),
  ],
});
