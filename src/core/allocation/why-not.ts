import type { Refusal } from '../firmware/index.ts';
import type { Warning } from '../common/index.ts';

/** Why an allocator of ours does not apply to a vehicle. An autopilot's gives its firmware's refusal. */
export interface WhyNotFigures {
  'allocator-needs': { need: AllocatorNeed };
  'allocator-axis-limit': { most: number };
  'allocator-actuator-limit': { most: number; count: number };
  'allocator-facet-limit': { most: number; facets: number; actuators: number; axes: number };
  'allocator-for-hexacopters': { rotors: number };
  'allocator-no-such-rotor': { rotor: number; rotors: number };
}

export type AllocatorNeed =
  | 'servos'
  | 'opposed-servos'
  | 'fixed-rotors'
  | 'plain-rotors'
  | 'identical-rotors'
  | 'spare-rotors'
  | 'regular-hexagon'
  | 'alternate-spins'
  | 'independent-gangs';

export const doesNotApply = <Code extends keyof WhyNotFigures>(code: Code, figures: WhyNotFigures[Code]): Warning => ({
  code,
  severity: 'caution',
  figures,
});

export const needs = (need: AllocatorNeed): Warning => doesNotApply('allocator-needs', { need });

export const whyRefused = (mixing: { ok: true } | Refusal): Warning | null => (mixing.ok ? null : mixing.why);
