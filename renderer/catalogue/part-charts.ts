import {
  CHEMISTRIES,
  curveAt,
  prepareBattery,
  prepareMotor,
  preparePropeller,
  type Entry,
  type Figures,
} from '../../src/core/parts/index.ts';
import { linspace } from '../../src/core/math/index.ts';
import { SEA_LEVEL_DENSITY } from '../../src/core/aero/index.ts';
import { terminalVoltage } from '../../src/core/propulsion/index.ts';
import type { LineChartSpec } from '../shared/charts/line-chart.ts';
import { seriesColour } from '../shared/colours.ts';

export interface PartChart {
  title: string;
  help: string;
  spec: LineChartSpec;
}

const POINTS = 40;
const trace = (xs: number[], y: (x: number) => number | null): { x: number; y: number | null }[] =>
  xs.map((x) => ({ x, y: y(x) }));

export function chartsOf(entry: Entry): PartChart[] {
  switch (entry.kind) {
    case 'motor':
      return [motorChart(entry.figures)];
    case 'propeller':
      return propellerCharts(entry.figures);
    case 'battery':
      return [dischargeChart(entry.figures)];
    default:
      return [];
  }
}

/** Where a motor names no cell count, the one at which it would turn about as fast as others of its size [rpm kg^⅓]. */
const USUAL_SPEED = 7000;

function motorChart(figures: Figures<'motor'>): PartChart {
  const { resistance, noLoadCurrent, maxCurrent, mass, estimates } = prepareMotor(figures);
  const cellVoltage = CHEMISTRIES.lipo.nominalCellV;
  const usualCells = Math.max(1, Math.round(USUAL_SPEED / Math.cbrt(mass) / figures.kvRpmPerV / cellVoltage));
  const cells = figures.cellsMax ?? Math.min(usualCells, 14);
  const voltage = cells * cellVoltage;
  const currents = linspace(noLoadCurrent, Math.min(maxCurrent, voltage / resistance), 2 * POINTS);
  const backEmf = (current: number): number => voltage - current * resistance;
  const isEstimate = estimates.some(({ field }) => field === 'resistanceOhm' || field === 'noLoadCurrentA');
  return {
    title: `At full throttle on ${cells}S${isEstimate ? ', from estimates' : ''}`,
    help: `The data-sheet curves at ${voltage.toFixed(1)} V, from Kv, resistance and no-load current alone. Predictions add iron, ESC and heating losses, so they come out lower.`,
    spec: {
      x: { title: 'Current', quantity: 'current', min: 0 },
      y: { title: 'Efficiency', quantity: 'percent', min: 0, max: 1 },
      right: { title: 'Speed', quantity: 'rpm', min: 0 },
      series: [
        {
          name: 'Efficiency',
          points: trace(currents, (i) => (i > 0 ? (1 - noLoadCurrent / i) * (backEmf(i) / voltage) : null)),
        },
        { name: 'Speed', right: true, dash: 1, points: trace(currents, (i) => figures.kvRpmPerV * backEmf(i)) },
      ],
    },
  };
}

/** Tip speeds [m/s] from a gentle hover to well past any sensible full throttle. */
const TIP_SPEEDS = [25, 200];

function propellerCharts(figures: Figures<'propeller'>): PartChart[] {
  const { ct, cp, diameter } = preparePropeller(figures);
  const [slow, fast] = TIP_SPEEDS.map((tipSpeed) => (60 * tipSpeed) / (Math.PI * diameter));
  const { points = [] } = figures;
  const rpms = linspace(slow, fast, POINTS);
  const [ctAt, cpAt] = [ct, cp].map((curve) => (rpm: number) => curveAt(curve, (rpm * Math.PI) / 30));
  const load = (rpm: number): number => SEA_LEVEL_DENSITY * (rpm / 60) ** 2 * diameter ** 4;
  const x = { title: 'Speed', quantity: 'rpm' } as const;
  const performance: PartChart = {
    title: 'Static thrust and shaft power',
    help: 'At sea level, as predictions use it. The range is not a rating: mind the speed limit that the maker gives.',
    spec: {
      x,
      y: { title: 'Thrust', quantity: 'force', min: 0 },
      right: { title: 'Power', quantity: 'power', min: 0 },
      series: [
        { name: 'Thrust', points: trace(rpms, (rpm) => ctAt(rpm) * load(rpm)) },
        {
          name: 'Shaft power',
          right: true,
          dash: 1,
          points: trace(rpms, (rpm) => (cpAt(rpm) * load(rpm) * diameter * rpm) / 60),
        },
      ],
    },
  };
  if (points.length === 0) return [performance];
  const covered = linspace(points[0].rpm, points[points.length - 1].rpm, POINTS);
  const series = (['ct', 'cp'] as const).flatMap((key, index) => [
    {
      name: key.toUpperCase(),
      dots: true,
      colour: seriesColour(index),
      points: points.map((point) => ({ x: point.rpm, y: point[key] })),
    },
    {
      name: `${key.toUpperCase()} as used`,
      dash: index,
      colour: seriesColour(index),
      points: trace(covered, key === 'ct' ? ctAt : cpAt),
    },
  ]);
  const help =
    "Dots are the source's figures. Lines are what predictions use: smoothed, and with the bias of computed figures taken out.";
  return [{ title: 'Coefficients', help, spec: { x, y: { title: 'Coefficient', min: 0 }, series } }, performance];
}

function dischargeChart(figures: Figures<'battery'>): PartChart {
  const battery = prepareBattery(figures);
  const rates = [1, 2, 5, 10, 25].filter((rate) => rate <= (figures.continuousC ?? 10));
  const shown = rates.length > 3 ? [1, ...rates.slice(-2)] : rates.length > 0 ? rates : [figures.continuousC ?? 1];
  const used = linspace(0, figures.capacityAh, POINTS);
  return {
    title: 'Discharge',
    help: "Voltage at the terminals under a steady current, from the chemistry's usual curve and the pack's resistance.",
    spec: {
      x: { title: 'Used', quantity: 'chargeAh', min: 0, max: figures.capacityAh },
      y: { title: 'Voltage', quantity: 'voltage' },
      series: shown.map((rate, dash) => ({
        name: `${rate}C`,
        dash,
        points: trace(used, (ah) => terminalVoltage(battery, 1 - ah / figures.capacityAh, rate * figures.capacityAh)),
      })),
    },
  };
}
