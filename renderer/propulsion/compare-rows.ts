import type { PerformanceReport } from '../../src/core/propulsion/performance/report.ts';
import { EVIDENCE_NAMES, FLIGHT_FIGURES, type FlightFigure } from '../../src/core/propulsion/performance/wording.ts';
import { call } from '../shared/api.ts';
import { compareGroup, type CompareGroup, type CompareRow } from '../shared/comparison.ts';
import { format, formatNumber, NO_VALUE } from '../shared/format.ts';
import { preferences } from '../shared/preferences.svelte.ts';

const { hoverTime, mixedTime, minimumTime, sparePayload, ceiling, tilt, speed, climb, range } = FLIGHT_FIGURES;

const flightRow = ({ label, help, text, merit, rough }: FlightFigure): CompareRow<PerformanceReport> => ({
  label,
  help,
  text: ({ flight }) => (flight ? `${rough ? '≈ ' : ''}${text(flight, preferences.units)}` : NO_VALUE),
  merit: ({ flight }) => flight && merit(flight),
});

export const propulsionGroups: CompareGroup[] = [
  compareGroup<PerformanceReport>({
    title: 'Performance',
    load: (design, signal) => call('performance.report', { design }, { signal }),
    rows: [
      {
        label: 'Likely hover time',
        help: hoverTime.help,
        text: ({ flight }) =>
          flight ? `${flight.ranges.hoverMin.map((time) => formatNumber(time, 2)).join(' to ')} min` : NO_VALUE,
      },
      ...[mixedTime, minimumTime, sparePayload, ceiling, tilt, speed, climb, range].map(flightRow),
      {
        label: 'Thrust per watt in hover',
        help: 'Grams of thrust for each watt that the ESCs take, on a full pack.',
        text: ({ powertrain }) =>
          powertrain?.hover.full ? `${formatNumber(powertrain.hover.full.gramsPerWatt)} g/W` : NO_VALUE,
        merit: ({ powertrain }) => powertrain?.hover.full?.gramsPerWatt ?? null,
      },
      {
        label: 'Greatest current',
        help: 'From a full pack at full throttle.',
        text: ({ powertrain }) => format(powertrain?.fullThrottle.full.currentA, 'current'),
      },
      {
        label: 'Rests on',
        help: 'The evidence behind the figures. A thrust-stand run is the best, and an estimate from size the weakest.',
        text: ({ powertrain }) =>
          powertrain
            ? [...new Set(powertrain.evidence.map(({ basis }) => EVIDENCE_NAMES[basis]))].join('; ')
            : NO_VALUE,
      },
    ],
  }),
];
