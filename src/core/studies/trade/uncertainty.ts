/** How far each figure that a design leaves to an estimate could move a result. */
import { nullIfInvalid } from '../../common/index.ts';
import { Analyses, holdFrame, METRICS, type Design, type MetricId } from '../../design/index.ts';
import { airframeEstimates, evidenceOf } from '../../flight/index.ts';
import { scaleCurve, type Estimate } from '../../parts/index.ts';
import { errorBandsOf, isElectric, type DriveModel, type Preparer } from '../../propulsion/index.ts';
import { dragArea, resolveVehicle, type Vehicle } from '../../vehicle/index.ts';
import { cachingPreparer } from '../caching.ts';
import { withValueAt } from './design-keys.ts';

export interface FigureEffect {
  /** The path at which the design would state the figure; or `power`, `thrust` or `inertia`, whose values are factors. */
  key: string;
  /** The ends of its likely range. */
  low: number;
  high: number;
  /** The metric with this figure alone at each end. */
  atLow: number | null;
  atHigh: number | null;
}

export interface Uncertainty {
  metric: MetricId;
  value: number | null;
  /** The greatest first. Those too small to matter are left out. */
  effects: FigureEffect[];
}

interface UncertainFigure {
  key: string;
  value: number;
  /** It is likely to lie within this factor of the value. */
  spread: number;
  vehicleAt(value: number): Vehicle;
}

/** Judgements, for a drag area that is taken from the mass and an inertia that is built up from boxes and rods. */
const [DRAG_SPREAD, INERTIA_SPREAD] = [1.5, 1.25];
/** Of the metric. */
const LEAST_EFFECT = 5e-4;

function uncertainFigures(vehicle: Vehicle, design: Design): UncertainFigure[] {
  const { powertrain, inertia_B } = vehicle;
  const stated = (key: string, value: number, spread: number): UncertainFigure => ({
    key,
    value,
    spread,
    vehicleAt: (figure) => resolveVehicle(withValueAt(design, key, figure)),
  });
  const under = (owner: string, estimates: readonly Estimate[]): UncertainFigure[] =>
    estimates.map(({ part, field, value, spread }) => stated(`${owner}${part}.${field}`, value, spread));
  const figures = under('', airframeEstimates(vehicle));
  if (!design.inertiaKgM2) {
    const vehicleAt = (factor: number): Vehicle => ({
      ...vehicle,
      inertia_B: inertia_B.map((row) => row.map((entry) => factor * entry)) as Vehicle['inertia_B'],
    });
    figures.push({ key: 'inertia', value: 1, spread: INERTIA_SPREAD, vehicleAt });
  }
  if (design.operation?.dragAreaM2 === undefined) {
    figures.push(stated('operation.dragAreaM2', dragArea(vehicle), DRAG_SPREAD));
  }
  if (!isElectric(powertrain)) return figures;

  /** The error of the weakest evidence on held-out thrust stands. */
  const modelError = (
    key: string,
    band: 'power' | 'maxThrust',
    alter: (model: DriveModel, factor: number) => DriveModel,
  ) => ({
    key,
    value: 1,
    spread: 1 + Math.max(...powertrain.drives.flatMap(errorBandsOf).map((errors) => errors[band])),
    vehicleAt(factor: number): Vehicle {
      const plain = cachingPreparer();
      const preparer: Preparer = { ...plain, model: (...parts) => alter(plain.model(...parts), factor) };
      return resolveVehicle(design, {}, preparer);
    },
  });
  return [
    modelError('power', 'power', (it, factor) => ({ ...it, powerCorrection: scaleCurve(it.powerCorrection, factor) })),
    // Thrust goes about as the square of the voltage.
    modelError('thrust', 'maxThrust', (it, factor) => ({
      ...it,
      voltageCorrection: it.voltageCorrection / Math.sqrt(factor),
    })),
    ...figures,
    ...under('', powertrain.battery.estimates),
    ...evidenceOf(design, powertrain).flatMap(({ propulsor, estimates }) =>
      under(`propulsors.${propulsor}.`, estimates),
    ),
  ];
}

export function uncertaintyOf(given: Design, metric: MetricId): Uncertainty {
  const design = holdFrame(given);
  const vehicle = resolveVehicle(design);
  const measured = (variant: Vehicle): number | null => METRICS[metric].of(new Analyses(variant));
  const value = measured(vehicle);
  if (value === null) return { metric, value, effects: [] };
  const swing = ({ atLow, atHigh }: FigureEffect): number => Math.abs((atHigh ?? 0) - (atLow ?? 0));
  const effects = uncertainFigures(vehicle, design).map(({ key, value: figure, spread, vehicleAt }): FigureEffect => {
    const [low, high] = [figure / spread, figure * spread];
    const [atLow, atHigh] = [low, high].map((end) => nullIfInvalid(() => measured(vehicleAt(end))));
    return { key, low, high, atLow, atHigh };
  });
  const mattering = effects.filter((effect) => swing(effect) > LEAST_EFFECT * Math.abs(value));
  return { metric, value, effects: mattering.sort((a, b) => swing(b) - swing(a)) };
}
