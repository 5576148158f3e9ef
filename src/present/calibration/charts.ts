import type { PathComparison } from '../../core/logs/index.ts';
import type { Axis } from '../chart.ts';
import type { FlightChart } from '../logs/charts.ts';

const AXES: Record<'powerW' | 'voltageV' | 'throttle', Axis> = {
  powerW: { title: 'Power', quantity: 'power' },
  voltageV: { title: 'Voltage', quantity: 'voltage' },
  throttle: { title: 'Throttle', quantity: 'percent' },
};

/** One for each figure that the log has, with the predictions laid over it. */
export function comparisonCharts({ timeS, flown, before, after }: PathComparison): Omit<FlightChart, 'marks'>[] {
  const curves = Object.entries({ Flown: flown, 'From the parts': before, 'With the fit': after });
  return (Object.keys(AXES) as (keyof typeof AXES)[])
    .filter((key) => before && flown[key].some((value) => value !== null))
    .map((key) => ({
      title: AXES[key].title,
      x: { title: 'Time', unit: 's' },
      y: AXES[key],
      series: curves.flatMap(([name, figures], dash) =>
        figures ? { name, dash, points: timeS.map((x, piece) => ({ x, y: figures[key][piece] })) } : [],
      ),
    }));
}
