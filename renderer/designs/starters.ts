import type { Battery, ElectricPropulsor } from '../../src/core/parts/index.ts';
import type { Design } from '../../src/core/design/index.ts';
import { MAIN } from '../../src/core/structure/index.ts';
import { resolveVehicle } from '../../src/core/vehicle/index.ts';

/** A matched motor, propeller, ESC and battery to begin from. */
export interface Starter {
  name: string;
  propulsor: ElectricPropulsor;
  battery: Battery;
  /** Of one rotor [N]. */
  maxThrust: number;
}

const examples = Object.values(import.meta.glob<Design>('../../examples/*.json', { import: 'default', eager: true }));

/** The parts of the example designs, smallest first. */
export const STARTERS: Starter[] = examples.flatMap((example) => {
  const { battery, propulsors } = example;
  const propulsor = propulsors[MAIN];
  if (!battery || propulsor.kind !== 'electric') return [];
  return { name: example.name, propulsor, battery, maxThrust: resolveVehicle(example).rotors[0].maxThrust };
});

export function starterNearest(maxThrust: number): Starter {
  const distance = (starter: Starter): number => Math.abs(Math.log(starter.maxThrust / maxThrust));
  return STARTERS.reduce((best, starter) => (distance(starter) < distance(best) ? starter : best));
}
