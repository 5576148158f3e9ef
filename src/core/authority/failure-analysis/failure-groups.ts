import { range } from '../../math/index.ts';
import type { Vehicle } from '../../vehicle/index.ts';
import type { Warning, WarningOf } from '../../common/index.ts';
import { analysisOf, type FailureGroup } from '../settings.ts';

export interface GroupFigures {
  'group-names-absent-rotor': { name: string; absent: number[]; rotorCount: number };
}

export interface ResolvedGroup extends FailureGroup {
  /** Its place in the design's `failureGroups`; null for a coaxial pair, which is a group without being listed. */
  index: number | null;
}

/**
 * The design's groups, then every coaxial pair that is not among them. A group may name a rotor that has since been
 * removed from the design; that rotor is left out, with a warning.
 */
export function failureGroupsOf({ design, rotors }: Vehicle): { groups: ResolvedGroup[]; warnings: Warning[] } {
  const warnings: WarningOf<GroupFigures>[] = [];
  const groups: ResolvedGroup[] = (analysisOf(design).failureGroups ?? []).flatMap((group, index) => {
    const members = [...new Set(group.rotors)].sort((a, b) => a - b);
    const absent = members.filter((rotor) => rotor > rotors.length);
    if (absent.length > 0) {
      const figures = { name: group.name, absent, rotorCount: rotors.length };
      warnings.push({ code: 'group-names-absent-rotor', severity: 'caution', figures });
    }
    const present = members.filter((rotor) => rotor <= rotors.length);
    return present.length > 0 ? { ...group, rotors: present, index } : [];
  });
  rotors.forEach(({ coaxialWith }, first) => {
    if (coaxialWith === null || coaxialWith < first) return;
    const pair = [first + 1, coaxialWith + 1];
    if (groups.some((group) => group.rotors.join() === pair.join())) return;
    groups.push({ name: `Coaxial pair ${pair.join('+')}`, rotors: pair, index: null });
  });
  return { groups, warnings };
}

/** Four-in-one ESC boards, wired in rotor order: 1 to 4, 5 to 8, and so on. */
export function escBoardGroups(rotorCount: number): FailureGroup[] {
  return range(Math.ceil(rotorCount / 4)).map((board) => ({
    name: `ESC board ${board + 1}`,
    rotors: range(Math.min(4, rotorCount - 4 * board)).map((output) => 4 * board + output + 1),
  }));
}
