import { performanceReport, type PerformanceReport } from '../../core/flight/performance/report.ts';
import { EVIDENCE_NAMES } from '../performance/evidence.ts';
import { FLIGHT_FIGURES, type FlightFigure } from '../performance/flight-figures.ts';
import { formatNumber, formatQuantity, NO_VALUE } from '../../core/math/units.ts';
import { rowGroup, type Row } from './rows.ts';

const { hoverTime, mixedTime, minimumTime, sparePayload, ceiling, tilt, speed, climb, range } = FLIGHT_FIGURES;

const flightRow = ({ label, help, text, merit, rough }: FlightFigure): Row<PerformanceReport> => ({
  label,
  help,
  text: ({ flight }, units) => (flight ? `${rough ? '≈ ' : ''}${text(flight, units)}` : NO_VALUE),
  merit: ({ flight }) => flight && merit(flight),
});

export const performanceRows = rowGroup<PerformanceReport>({
  title: 'Performance',
  analyse: performanceReport,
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
      text: ({ powertrain }) => formatQuantity(powertrain?.fullThrottle.full.currentA, 'current'),
    },
    {
      label: 'Rests on',
      help: 'The evidence behind the figures. A thrust-stand run is the best, and an estimate from size the weakest.',
      text: ({ powertrain }) =>
        powertrain ? [...new Set(powertrain.evidence.map(({ basis }) => EVIDENCE_NAMES[basis]))].join('; ') : NO_VALUE,
    },
  ],
});
