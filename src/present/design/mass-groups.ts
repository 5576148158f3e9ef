import { sum } from '../../core/math/index.ts';
import { hasEstimatedMass } from '../../core/propulsion/index.ts';
import type { MassItem } from '../../core/structure/index.ts';
import type { Vehicle } from '../../core/vehicle/index.ts';

export interface MassGroup {
  name: string;
  /** [kg] */
  mass: number;
  estimated: boolean;
}

/** The all-up mass by what it is spent on. Groups that weigh nothing are left out. */
export function massGroups({ design, massItems, powertrain }: Vehicle): MassGroup[] {
  const groups: [MassItem['group'], string, boolean][] = [
    ['propulsors', 'Motors, propellers, ESCs', powertrain.drives.some(hasEstimatedMass)],
    ['battery', 'Battery', design.battery?.massKg === undefined],
    ['payload', 'Payload', false],
    ['body', 'Body and avionics', design.frame?.bodyMassKg === undefined],
    ['arms', 'Arms', design.frame?.armMassKgPerM === undefined],
    ['unlisted', 'Rest of the stated mass', false],
  ];
  return groups
    .map(([group, name, estimated]) => ({
      name,
      estimated,
      mass: sum(massItems.map((item) => (item.group === group ? item.mass : 0))),
    }))
    .filter(({ mass }) => mass > 0);
}
