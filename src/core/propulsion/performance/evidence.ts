import { sum } from '../../math/scalar.ts';
import type { Design } from '../../vehicle/design.ts';
import { resolveVehicle, type Vehicle } from '../../vehicle/vehicle.ts';
import type { Estimate, Evidence } from '../constants.ts';
import { ERROR_BANDS } from '../fitted.ts';
import type { ElectricPowertrain } from '../flight-state.ts';
import { hoverPerformance } from '../hover.ts';
import type { ElectricPropulsor } from '../parts.ts';
import { thrustToWeight } from '../thrust-to-weight.ts';
import type { Hovering } from './hovering.ts';

/** What the figures of one propulsor rest on. */
export interface PropulsorEvidence {
  /** Its key in the design. */
  propulsor: string;
  /** Numbered from 1. */
  rotors: number[];
  basis: Evidence;
  /** Whether a thrust-stand run had a part in it, even one without input power. */
  calibrated: boolean;
  estimates: Estimate[];
}

export function evidenceOf({ rotors }: Design, { drives }: ElectricPowertrain): PropulsorEvidence[] {
  return [...new Set(rotors.map(({ propulsor }) => propulsor))].map((propulsor) => {
    const numbers = rotors.flatMap((rotor, index) => (rotor.propulsor === propulsor ? index + 1 : []));
    const { evidence, calibrated, estimates } = drives[numbers[0] - 1].electric.pair;
    return { propulsor, rotors: numbers, basis: evidence, calibrated, estimates };
  });
}

/** About nine in ten true figures lie between the prediction divided and multiplied by these. */
export interface Spreads {
  hoverPower: number;
  hoverTime: number;
  thrustToWeight: number;
}

/** These estimates have no bearing on a steady figure. */
const NO_BEARING = ['maxCurrentA', 'rotorInertiaKgM2', 'inertiaKgM2'];

type PlacedEstimate = Estimate & { propulsor: string };

/**
 * The held-out error of the weakest evidence, widened by each estimated figure: the design is worked out again with
 * that figure alone at the edge of its spread, and the changes add in quadrature.
 */
export function spreadsOf({ vehicle, powertrain, thrusts }: Hovering): Spreads {
  const evidence = evidenceOf(vehicle.design, powertrain);
  const estimates: PlacedEstimate[] = [
    ...evidence.flatMap(({ propulsor, estimates }) => estimates.map((estimate) => ({ ...estimate, propulsor }))),
    ...powertrain.battery.estimates.map((estimate) => ({ ...estimate, propulsor: '' })),
  ].filter(({ field }) => !NO_BEARING.includes(field));
  // Estimates build on each other, so all are written in before one is moved.
  const pinned = estimates.reduce((design, estimate) => withFigure(design, estimate, estimate.value), vehicle.design);

  const figuresOf = (variant: Vehicle): Spreads => {
    const hover = hoverPerformance(
      variant,
      thrusts.map((thrust) => (thrust * variant.mass) / vehicle.mass),
    );
    return { hoverPower: hover?.powerW ?? 0, hoverTime: hover?.timeMin ?? 0, thrustToWeight: thrustToWeight(variant) };
  };
  const expected = figuresOf(resolveVehicle(pinned));
  // Downwards, since less mass or resistance can never stop the vehicle from hovering.
  const moved = estimates.map((estimate) =>
    figuresOf(resolveVehicle(withFigure(pinned, estimate, estimate.value / estimate.spread))),
  );
  const spread = (key: keyof Spreads, band: 'power' | 'maxThrust'): number => {
    const held = Math.log1p(Math.max(...evidence.map(({ basis }) => ERROR_BANDS[basis][band])));
    const changes = moved.map((figures) => Math.log(figures[key] / expected[key])).filter(Number.isFinite);
    return Math.exp(Math.sqrt(held ** 2 + sum(changes.map((change) => change ** 2))));
  };
  return {
    hoverPower: spread('hoverPower', 'power'),
    hoverTime: spread('hoverTime', 'power'),
    thrustToWeight: spread('thrustToWeight', 'maxThrust'),
  };
}

function withFigure(design: Design, { part, field, propulsor: key }: PlacedEstimate, value: number): Design {
  if (part === 'battery') return { ...design, battery: design.battery && { ...design.battery, [field]: value } };
  const propulsor = design.propulsors[key] as ElectricPropulsor;
  const changed = { ...propulsor, [part]: { ...propulsor[part], [field]: value } };
  return { ...design, propulsors: { ...design.propulsors, [key]: changed } };
}
