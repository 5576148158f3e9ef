import { length, scale, subtract } from '../math/index.ts';
import type { Battery, Propulsor } from '../parts/index.ts';
import {
  CENTRAL,
  coaxialPartners,
  counterpartOf,
  findFrame,
  FRAMES,
  isOnArm,
  MAIN,
  withFittingsOf,
  type DesignRotor,
} from '../structure/index.ts';
import { propellerDiameter, rotorWidth } from '../propulsion/index.ts';
import type { Design } from './schema.ts';

type Layout = Pick<Design, 'rotors' | 'propulsors'>;

/** Between neighbouring tips, over the mean diameter: the usual allowance for flexing and for wake interference. */
export const TIP_CLEARANCE = 0.1;
/** For ideal propulsors of unstated size [m]. */
const DEFAULT_RADIUS = 0.25;

/** From the origin to the farthest hub, seen from above [m]. */
export const frameRadius = (rotors: readonly DesignRotor[]): number =>
  Math.max(...rotors.map(({ positionM: [x, y] }) => Math.hypot(x, y)));

/** The same shape at another radius [m]. */
export function resized(rotors: readonly DesignRotor[], radius: number): DesignRotor[] {
  const factor = radius / frameRadius(rotors);
  return rotors.map((rotor) => ({ ...detached(rotor), positionM: scale(rotor.positionM, factor) }));
}

const detached = (rotor: DesignRotor): DesignRotor =>
  rotor.axis || rotor.servo ? JSON.parse(JSON.stringify(rotor)) : rotor;

/**
 * The least radius [m], in whole millimetres, at which this shape keeps its propellers clear of each other. Null when
 * their size is unstated.
 */
export function leastRadius({ rotors, propulsors }: Layout, clearance = TIP_CLEARANCE): number | null {
  // Ducts and guards may touch.
  const widths = rotors.map(({ propulsor: key }) =>
    Math.max((1 + clearance) * (propellerDiameter(propulsors[key]) ?? 0), rotorWidth(propulsors[key]) ?? 0),
  );
  const partners = coaxialPartners({ rotors, propulsors });
  let factor = 0;
  for (let first = 0; first < rotors.length; first++) {
    for (let second = first + 1; second < rotors.length; second++) {
      const apart = subtract(rotors[first].positionM, rotors[second].positionM);
      // Rotors that stand over each other, as on a cube, are measured in space; others from above.
      const level = Math.hypot(apart[0], apart[1]);
      const distance = level > 1e-9 ? level : length(apart);
      if (partners[first] === second || distance < 1e-9) continue;
      factor = Math.max(factor, (widths[first] + widths[second]) / 2 / distance);
    }
  }
  return factor > 0 ? Math.ceil(1000 * factor * frameRadius(rotors) - 1e-6) / 1000 : null;
}

export interface DesignRecipe {
  name: string;
  /** The id of a template. */
  frame: string;
  propulsor: Propulsor;
  /** Of a central coaxial pair; the same as the others by default. */
  centralPropulsor?: Propulsor;
  battery?: Battery;
  payloadKg?: number;
  /** The least that clears the propellers, by default. */
  radiusM?: number;
}

/** A design on a template, whose frame's mass is left to be estimated. */
export function buildDesign(recipe: DesignRecipe): Design {
  const { rotors } = findFrame(recipe.frame);
  const propulsors: Design['propulsors'] = { [MAIN]: recipe.propulsor };
  if (rotors.some((rotor) => rotor.propulsor === CENTRAL))
    propulsors[CENTRAL] = recipe.centralPropulsor ?? recipe.propulsor;
  return {
    format: 'rotorsmith-design',
    version: 1,
    name: recipe.name,
    propulsors,
    rotors: resized(rotors, recipe.radiusM ?? leastRadius({ rotors, propulsors }) ?? DEFAULT_RADIUS),
    ...(recipe.battery && { battery: recipe.battery }),
    frame: { template: recipe.frame },
    ...(recipe.payloadKg ? { payloads: [{ name: 'Payload', massKg: recipe.payloadKg }] } : {}),
  };
}

/** The design on another template, with its parts, cant, servos and reverse thrust, and no smaller than it was. */
export function withFrame(design: Design, id: string): Design {
  const inUse = [...new Set(design.rotors.map((rotor) => rotor.propulsor))].map((key) => design.propulsors[key]);
  const recipe = { name: design.name, frame: id, propulsor: inUse[0], centralPropulsor: inUse[1] };
  const built = buildDesign(recipe);
  const hasKinds = new Set(design.rotors.filter(isOnArm).map(({ propulsor }) => propulsor)).size > 1;
  const { propulsors } = hasKinds ? design : built;
  const before = FRAMES.find((frame) => frame.id === design.frame?.template)?.rotors;
  const rotors = withFittingsOf(design.rotors, before, built.rotors).map((rotor) =>
    hasKinds ? { ...rotor, propulsor: counterpartOf(rotor, design.rotors).propulsor } : rotor,
  );
  const radius = Math.max(frameRadius(design.rotors), leastRadius({ rotors, propulsors }) ?? 0);
  return {
    ...design,
    propulsors,
    rotors: resized(rotors, radius),
    ...(design.frame && { frame: { ...design.frame, template: id } }),
  };
}
