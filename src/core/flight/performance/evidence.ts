import { holdCalibration, type Aircraft } from '../../structure/index.ts';
import { resolveVehicle, thrustToWeight, type Vehicle } from '../../vehicle/index.ts';
import { gapFiller, type ElectricPropulsor, type Estimate, type Evidence } from '../../parts/index.ts';
import { errorBandsOf, hoverPerformance, type ElectricPowertrain } from '../../propulsion/index.ts';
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
  /** Where that run, or else the propeller's coefficients, came from; null when that is not stated. */
  source: string | null;
  estimates: Estimate[];
}

export function evidenceOf({ rotors }: Aircraft, { drives }: ElectricPowertrain): PropulsorEvidence[] {
  return [...new Set(rotors.map(({ propulsor }) => propulsor))].map((propulsor) => {
    const numbers = rotors.flatMap((rotor, index) => (rotor.propulsor === propulsor ? index + 1 : []));
    const drive = drives[numbers[0] - 1];
    const { evidence, calibrated, estimates } = drive.model;
    const { benchRun, propeller } = drive.propulsor;
    const origin = calibrated ? benchRun : evidence === 'measured' || evidence === 'computed' ? propeller : undefined;
    return { propulsor, rotors: numbers, basis: evidence, calibrated, source: origin?.source ?? null, estimates };
  });
}

/** These spreads are judgements. The body's stands for that of the arms too. */
const BODY_MASS_SPREAD = 1.6;
/** Of a pair's thrust and power, where the design does not state its loss. */
const COAXIAL_SPREAD = 1.08;

/** Of a body [kg]: a design may have no other mass. */
const A_TRACE = 1e-3;

/** What the design leaves unstated beyond its parts. */
export function airframeEstimates({ design, mass }: Vehicle): Estimate[] {
  const estimates: Estimate[] = [];
  const { frame, massKg } = design;
  if (frame && massKg === undefined && frame.bodyMassKg === undefined && !frame.bought) {
    // All that a stated body would stand for, the mounts on the arms included.
    const bodyMass = mass - resolveVehicle({ ...design, frame: { ...frame, bodyMassKg: A_TRACE } }).mass + A_TRACE;
    gapFiller('frame', estimates)('bodyMassKg', undefined, bodyMass, BODY_MASS_SPREAD);
  }
  return estimates;
}

/** About nine in ten true figures lie between the prediction divided and multiplied by these. */
interface Spreads {
  hoverPower: number;
  hoverTime: number;
  thrustToWeight: number;
}

/** These estimates have no bearing on a steady figure. */
const NO_BEARING = ['maxCurrentA', 'rotorInertiaKgM2', 'inertiaKgM2', 'outerDiameterM'];

type PlacedEstimate = Estimate & { propulsor: string };

/**
 * The held-out error of the weakest evidence, widened by each estimated figure: the design is worked out again with
 * that figure alone at the edge of its spread, and the changes add in quadrature.
 */
export function spreadsOf({ vehicle, powertrain, thrusts }: Hovering): Spreads {
  const evidence = evidenceOf(vehicle.design, powertrain);
  const estimates: PlacedEstimate[] = [
    ...evidence.flatMap(({ propulsor, estimates }) => estimates.map((estimate) => ({ ...estimate, propulsor }))),
    ...[...powertrain.battery.estimates, ...airframeEstimates(vehicle)].map((estimate) => ({
      ...estimate,
      propulsor: '',
    })),
  ].filter(({ field }) => !NO_BEARING.includes(field));
  // Estimates build on each other, so all are written in before one is moved.
  const pinned = estimates.reduce(
    (design, estimate) => withFigure(design, estimate, estimate.value),
    holdCalibration(vehicle.design),
  );

  const figuresOf = (variant: Vehicle): Spreads => {
    const hover = hoverPerformance(
      variant,
      thrusts.map((thrust) => (thrust * variant.mass) / vehicle.mass),
    );
    return { hoverPower: hover?.powerW ?? 0, hoverTime: hover?.timeMin ?? 0, thrustToWeight: thrustToWeight(variant) };
  };
  const expected = figuresOf(resolveVehicle(pinned));
  // Downwards, since more mass or resistance could stop the vehicle from hovering.
  const moved = estimates.map((estimate) =>
    figuresOf(resolveVehicle(withFigure(pinned, estimate, estimate.value / estimate.spread))),
  );
  const paired = vehicle.rotors.some(({ coaxialWith }) => coaxialWith !== null);
  const ofPairs = paired && vehicle.design.coaxialThrustFactor === undefined ? Math.log(COAXIAL_SPREAD) : 0;
  const spread = (key: keyof Spreads, band: 'power' | 'maxThrust'): number => {
    const held = Math.log1p(Math.max(...powertrain.drives.flatMap(errorBandsOf).map((errors) => errors[band])));
    const changes = moved.map((figures) => Math.log(figures[key] / expected[key]));
    const left = (isSettled: (estimate: Estimate) => boolean): number[] =>
      changes.filter((change, index) => Number.isFinite(change) && !isSettled(estimates[index]));
    const ofParts = Math.hypot(held, ofPairs, ...left(settledByFlight(vehicle, false)));
    const flown = flownBand(vehicle, key);
    if (flown === null) return Math.exp(ofParts);
    const ofFlights = Math.hypot(flown, ...left(settledByFlight(vehicle, true)));
    // A hover tells full thrust only roughly, and takes nothing from what a thrust stand has shown of it.
    return Math.exp(key === 'thrustToWeight' ? Math.min(ofParts, ofFlights) : ofFlights);
  };
  return {
    hoverPower: spread('hoverPower', 'power'),
    hoverTime: spread('hoverTime', 'power'),
    thrustToWeight: spread('thrustToWeight', 'maxThrust'),
  };
}

/** Nine in ten lie within this share of two standard deviations. */
const NINE_IN_TEN = 0.82;
/** The error in power, for each step of the logarithm of the mass away from the nearest that was flown. A judgement. */
const PER_MASS = 0.25;
/** A design within this share of a flown mass has been weighed. */
const WEIGHED = 0.02;

const fromFlownMass = ({ design, mass }: Vehicle): number =>
  Math.min(1, ...(design.calibration?.flights ?? []).map(({ massKg }) => Math.abs(Math.log(mass / massKg))));

/** What a calibration leaves open, as a logarithm. Null where it does not bear on the figure. */
function flownBand(vehicle: Vehicle, key: keyof Spreads): number | null {
  const { power, command, packCapacity } = vehicle.flown ?? {};
  const band = (entry?: { value: number; spread: number }): number =>
    entry ? (NINE_IN_TEN * entry.spread) / entry.value : 0;
  if (key === 'thrustToWeight') return command ? 2 * band(command) : null;
  const ofPack = key === 'hoverTime' ? band(packCapacity) : 0;
  return power ? Math.hypot(band(power), ofPack, PER_MASS * fromFlownMass(vehicle)) : null;
}

const settledByFlight =
  (vehicle: Vehicle, coversDrives: boolean) =>
  ({ part, field }: Estimate): boolean => {
    if (/massKg$/i.test(field)) return fromFlownMass(vehicle) < WEIGHED && vehicle.flown !== undefined;
    return part === 'battery' ? vehicle.flown?.packResistance !== undefined : coversDrives;
  };

function withFigure(design: Aircraft, { part, field, propulsor: key }: PlacedEstimate, value: number): Aircraft {
  if (part === 'battery' || part === 'frame') return { ...design, [part]: { ...design[part], [field]: value } };
  const propulsor = design.propulsors[key] as ElectricPropulsor;
  const changed = { ...propulsor, [part]: { ...propulsor[part], [field]: value } };
  return { ...design, propulsors: { ...design.propulsors, [key]: changed } };
}
