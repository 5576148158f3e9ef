import { CHANNEL_KEYS, CHANNELS } from '../../src/present/simulation/channels.ts';
import type { Channel } from '../../src/core/simulation/index.ts';
import { DASHES } from '../../src/present/chart.ts';
import { colour, SERIES_COLOURS, seriesColour } from '../shared/colours.ts';
import type { Quantity } from '../shared/format.ts';
import type { ShownRun } from './runs.ts';

export interface Curve {
  label: string;
  ink: string;
  dash: number[];
  time: readonly number[];
  values: readonly number[];
  isReference?: boolean;
  /** It ends where its vehicle was lost. */
  isCutShort?: boolean;
}

/** One chart's content, in base units. */
export interface Plot {
  id: string;
  title: string;
  quantity: Quantity;
  curves: Curve[];
  /** The runs whose events and saturation are marked on it. */
  runs: readonly ShownRun[];
}

/** For a scenario that names none. */
export const USUAL_CHANNELS: Channel[] = ['altitude', 'roll', 'pitch', 'heading', 'allocationError', 'rotorLoad'];

export const channelsOf = (runs: readonly ShownRun[]): Channel[] =>
  CHANNEL_KEYS.filter((key) => runs.some(({ trace }) => trace.channels[key]));

/** Past this many runs, references that differ from run to run would only clutter the chart. */
const MOST_OWN_REFERENCES = 3;

/** Reactive, through its colours. */
export function channelPlot(channel: Channel, runs: readonly ShownRun[]): Plot {
  const curves = runs.flatMap(({ label, compared, dash, trace, outcome }): Curve[] => {
    const values = trace.channels[channel];
    const ink = seriesColour(compared.colour);
    return values ? [{ label, ink, dash, time: trace.time, values, isCutShort: outcome === 'lost' }] : [];
  });
  const { label: title, quantity } = CHANNELS[channel];
  return { id: channel, title, quantity, curves: [...curves, ...referenceCurves(channel, runs)], runs };
}

function referenceCurves(channel: Channel, runs: readonly ShownRun[]): Curve[] {
  const curves = runs.flatMap(({ label, compared, trace }): Curve[] => {
    const values = trace.references[channel];
    const ink = seriesColour(compared.colour, 0.4);
    return values ? [{ label: `Asked of ${label}`, ink, dash: [], time: trace.time, values, isReference: true }] : [];
  });
  if (curves.length === 0) return [];
  const longest = curves.reduce((best, curve) => ((curve.time.at(-1) ?? 0) > (best.time.at(-1) ?? 0) ? curve : best));
  const agrees = ({ time, values }: Curve): boolean =>
    values.every(
      (value, index) => time[index] !== longest.time[index] || Math.abs(value - longest.values[index]) < 1e-3,
    );
  if (curves.every(agrees)) return [{ ...longest, label: 'Asked for', ink: colour('muted', 0.6) }];
  return runs.length <= MOST_OWN_REFERENCES ? curves : [];
}

/** Each rotor's thrust in one run, and its servo angles if it has any. Reactive. */
export function rotorPlots(run: ShownRun): Plot[] {
  const { time, rotors } = run.trace;
  const curvesOf = (part: 'thrust' | 'angle' | 'sideAngle', suffix = ''): Curve[] =>
    rotors.flatMap((rotor, index) => {
      const values = rotor[part];
      const pattern = part === 'sideAngle' ? 2 : (index % 2) + 3 * Math.floor(index / SERIES_COLOURS);
      return values
        ? [{ label: `Rotor ${index + 1}${suffix}`, ink: seriesColour(index), dash: DASHES[pattern], time, values }]
        : [];
    });
  const plots: Plot[] = [
    { id: 'thrusts', title: 'Rotor thrust', quantity: 'force', curves: curvesOf('thrust'), runs: [run] },
    {
      id: 'servos',
      title: 'Servo angle',
      quantity: 'angle',
      curves: [...curvesOf('angle'), ...curvesOf('sideAngle', ', side')],
      runs: [run],
    },
  ];
  return plots.filter(({ curves }) => curves.length > 0);
}
