import type { Catalogue } from '../../catalogue/entry.ts';
import { InputError } from '../../errors.ts';
import { length, subtract } from '../../math/vec3.ts';
import type { Design } from '../../vehicle/design.ts';
import { TIP_CLEARANCE } from '../../vehicle/frames/lay-out.ts';
import { resolveVehicle, type Vehicle } from '../../vehicle/vehicle.ts';
import { nearestParts, performanceOf, solveSizing, type Performance, type Sizing } from './sizing.ts';

export interface DesignSizing extends Sizing {
  /** Of the design as it is; null when it has no electric hover. */
  original: Performance | null;
}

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
export function sizeForDesign(design: Design, minThrustToWeight: number, catalogue: Catalogue): DesignSizing {
  const { battery } = design;
  if (!battery) throw new InputError('battery: is missing; the best Kv depends on its voltage, so choose one first');
  const vehicle = resolveVehicle(design);
  const rotors = design.rotors.map((rotor) => ({ ...rotor, propulsor: 'main' }));
  const best = solveSizing({
    build: (propulsor) => ({ ...design, propulsors: { main: propulsor }, rotors }),
    extraCount: 0,
    massKg: vehicle.mass,
    rotorCount: rotors.length,
    battery,
    largestPropellerM: roomIn(vehicle),
    cost: ({ hoverTimeMin }) => -Math.log(hoverTimeMin),
    shortfalls: ({ thrustToWeight }) => [1 - thrustToWeight / minThrustToWeight],
  });
  if (!best) throw new InputError('no motor and propeller could hover this layout on this battery; see its warnings');
  const { cost, ...sizing } = best;
  const now = performanceOf(vehicle);
  const original = now && {
    hoverTimeMin: now.hoverTimeMin,
    thrustToWeight: now.thrustToWeight,
    massKg: now.massKg,
    diameterM: now.diameterM,
  };
  return { ...sizing, original, nearest: nearestParts(sizing.ideal, battery, catalogue) };
}
