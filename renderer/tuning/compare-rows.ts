import { ROTATION_AXES } from '../../src/core/simulation/control/gains.ts';
import { AXIS_NAMES, leastMargins, mannerOf } from '../../src/core/simulation/tuning/words.ts';
import { call, type Result } from '../shared/api.ts';
import { compareGroup, type CompareGroup, type CompareRow } from '../shared/comparison.ts';
import { format, NO_VALUE } from '../shared/format.ts';

type Summary = Result<'tuning.summarise'>;

const bandwidthRows = ROTATION_AXES.map((axis): CompareRow<Summary> => ({
  label: `${AXIS_NAMES[axis]} bandwidth`,
  help: "The frequency of command at which the response has fallen by 3 dB, at the design's own tuning.",
  text: ({ margins }) => format(margins[axis]?.bandwidthHz, 'frequency'),
  merit: ({ margins }) => margins[axis]?.bandwidthHz ?? null,
}));

function marginRow(label: string, help: string, key: 'gainDb' | 'phaseDeg', unit: string): CompareRow<Summary> {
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

export const tuningGroups: CompareGroup[] = [
  compareGroup<Summary>({
    title: 'Tuning',
    load: (design, signal) => call('tuning.summarise', { design }, { signal }),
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
  }),
];
