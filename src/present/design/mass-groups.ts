/** The mass budget in words. */
import { groupBy } from '../../core/common/index.ts';
import { massBudget, type BudgetLine } from '../../core/design/index.ts';
import { sum } from '../../core/math/index.ts';
import type { Provenance } from '../../core/structure/index.ts';
import type { Vehicle } from '../../core/vehicle/index.ts';

export const PROVENANCES: Record<Provenance, string> = { weighed: 'Weighed', maker: 'Maker', estimated: 'Estimated' };

export const GROUPS = ['Propulsion', 'Battery', 'Frame', 'Wiring and equipment', 'Payload', 'Other'] as const;

const ITEMS: Record<BudgetLine['item'], [name: string, group: (typeof GROUPS)[number]]> = {
  motor: ['Motors', 'Propulsion'],
  propeller: ['Propellers', 'Propulsion'],
  esc: ['ESCs', 'Propulsion'],
  drive: ['Integrated drives', 'Propulsion'],
  propulsor: ['Propulsors', 'Propulsion'],
  battery: ['Battery', 'Battery'],
  bought: ['Bought frame', 'Frame'],
  body: ['Body, wiring and avionics', 'Frame'],
  plates: ['Centre plates', 'Frame'],
  arms: ['Arms', 'Frame'],
  mounts: ['Mounts and clamps', 'Frame'],
  landingGear: ['Landing gear', 'Frame'],
  shroud: ['Guards or ducts', 'Frame'],
  wiring: ['Wiring', 'Wiring and equipment'],
  connectors: ['Connectors', 'Wiring and equipment'],
  avionics: ['Unlisted avionics', 'Wiring and equipment'],
  equipment: ['Equipment', 'Wiring and equipment'],
  payload: ['Payload', 'Payload'],
  growth: ['Growth allowance', 'Other'],
  rest: ['Rest of the stated mass', 'Other'],
};

export const itemName = (item: BudgetLine['item']): string => ITEMS[item][0];

export interface MassRow {
  name: string;
  group: (typeof GROUPS)[number];
  /** [kg] */
  mass: number;
  provenance: Provenance;
}

/** In the order of `GROUPS`. Lines that weigh nothing are left out. */
export function massRows(vehicle: Vehicle): MassRow[] {
  const rows = massBudget(vehicle).map(({ item, part, mass, provenance }): MassRow => {
    const [name, group] = ITEMS[item];
    if (item === 'rest' && mass < 0) return { name: 'Less, to meet the stated mass', group, mass, provenance };
    const isNamed = item === 'equipment' || item === 'payload' || item === 'bought';
    return { name: (isNamed && part?.name) || name, group, mass, provenance };
  });
  return GROUPS.flatMap((group) => rows.filter((row) => row.group === group && row.mass !== 0));
}

export interface MassGroup {
  name: (typeof GROUPS)[number];
  /** [kg] */
  mass: number;
  estimated: boolean;
}

/** The all-up mass by what it is spent on. */
export const massGroups = (vehicle: Vehicle): MassGroup[] =>
  [...groupBy(massRows(vehicle), ({ group }) => group)].map(([name, rows]) => ({
    name,
    mass: sum(rows.map(({ mass }) => mass)),
    estimated: rows.some(({ provenance }) => provenance === 'estimated'),
  }));
