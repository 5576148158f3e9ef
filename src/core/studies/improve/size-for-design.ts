import { partsOf } from '../../propulsion/index.ts';
import { benchRunOf, partOf, type Catalogue, type ElectricPropulsor } from '../../parts/index.ts';
import { InputError, nullIfInvalid } from '../../common/index.ts';
import { length, subtract } from '../../math/index.ts';
import { Analyses, holdFrame, TIP_CLEARANCE, type Design } from '../../design/index.ts';
import { resolveVehicle, type Vehicle } from '../../vehicle/index.ts';
import { entryOf } from '../search/choice.ts';
import { flightScoresOf, overLimits, type FlightScores } from '../search/scoring.ts';
import { nearestParts, solveSizing, type Sizing } from './sizing.ts';

interface RealPair {
  name: string;
  design: Design;
  performance: FlightScores;
}

export interface DesignSizing extends Sizing {
  /** Of the design as it is; null when it has no electric hover. */
  original: FlightScores | null;
  /** Each of the nearest motors with the best of the nearest propellers, where one fits; the longest hover first. */
  real: RealPair[];
}

const withPropulsor = (design: Design, main: ElectricPropulsor): Design => ({
  ...design,
  propulsors: { main },
  rotors: design.rotors.map((rotor) => ({ ...rotor, propulsor: 'main' })),
});

/** The largest propeller that the frame has room for, or its present one if that is larger [m]. */
function roomIn({ rotors, powertrain }: Vehicle): number {
  const gaps = rotors.flatMap((rotor, index) =>
    rotors.flatMap((other, k) =>
      k > index && k !== rotor.coaxialWith ? length(subtract(rotor.position_B, other.position_B)) : [],
    ),
  );
  return Math.max(
    Math.min(...gaps) / (1 + TIP_CLEARANCE),
    Math.min(...powertrain.drives.map(({ diameter }) => diameter ?? 0)),
  );
}

/** The one propulsor for every rotor that gives this frame, battery and payload the longest hover at a thrust to weight. */
export function sizeForDesign(given: Design, minThrustToWeight: number, catalogue: Catalogue): DesignSizing {
  const design = holdFrame(given);
  const { battery } = design;
  if (!battery) throw new InputError('battery: is missing; the best Kv depends on its voltage, so choose one first');
  const vehicle = resolveVehicle(design);
  const largestPropellerM = roomIn(vehicle);
  const best = solveSizing({
    build: (propulsor) => withPropulsor(design, propulsor),
    extraCount: 0,
    massKg: vehicle.mass,
    rotorCount: design.rotors.length,
    battery,
    largestPropellerM,
    cost: ({ hoverTimeMin }) => -Math.log(hoverTimeMin),
    shortfalls: ({ thrustToWeight }) => [1 - thrustToWeight / minThrustToWeight],
  });
  if (!best) throw new InputError('no motor and propeller could hover this layout on this battery; see its warnings');
  const { cost, ...sizing } = best;
  const nearest = nearestParts(sizing.ideal, battery, catalogue);
  const real = nearest.motors.flatMap(({ id: motor }) => {
    const pairs = nearest.propellers.flatMap(({ id: propeller }) => {
      const pair = realPair(design, catalogue, motor, propeller);
      const fits = entryOf(catalogue.propellers, propeller).figures.diameterM <= largestPropellerM + 1e-9;
      return pair && fits && pair.performance.thrustToWeight >= minThrustToWeight ? pair : [];
    });
    return pairs.sort(byHoverTime).slice(0, 1);
  });
  const present = new Analyses(vehicle);
  return { ...sizing, original: present.hover && flightScoresOf(present), nearest, real: real.sort(byHoverTime) };
}

const byHoverTime = (a: RealPair, b: RealPair): number => b.performance.hoverTimeMin - a.performance.hoverTimeMin;

/** With the design's own ESC. Null when it cannot hover, or when a part is over a limit. */
function realPair(design: Design, catalogue: Catalogue, motorId: string, propellerId: string): RealPair | null {
  const [motor, propeller] = [
    partOf(entryOf(catalogue.motors, motorId)),
    partOf(entryOf(catalogue.propellers, propellerId)),
  ];
  const benchRun = benchRunOf(catalogue.benchRuns, motorId, propellerId);
  const present = design.propulsors[design.rotors[0].propulsor];
  const { esc } = partsOf(present);
  const changed = withPropulsor(design, {
    kind: 'electric',
    motor,
    propeller,
    ...(esc && { esc }),
    ...(benchRun && { benchRun }),
  });
  const analyses = nullIfInvalid(() => new Analyses(resolveVehicle(changed)));
  if (!analyses || (overLimits(analyses) ?? Infinity) > 0) return null;
  return { name: `${motor.name}, ${propeller.name}`, design: changed, performance: flightScoresOf(analyses) };
}
