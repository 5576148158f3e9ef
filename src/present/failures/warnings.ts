import type { CaseFigures, DocFigures, GroupFigures, StoppedSets } from '../../core/authority/index.ts';
import { listOf } from '../../core/common/index.ts';
import type { Wording } from '../wording.ts';
import { CAVEATS } from './diagnosis.ts';
import { rotorsNamed } from './wording.ts';

const MOST_SETS_NAMED = 6;

function when({ stopped }: StoppedSets): string {
  const names = stopped.map((rotors) => rotors.join('+'));
  if (names.includes('')) return 'Even with every rotor working';
  const others = names.length - MOST_SETS_NAMED;
  return `With rotor ${listOf(others > 1 ? [...names.slice(0, MOST_SETS_NAMED), `${others} other sets`] : names, 'or')} stopped`;
}

export const FAILURE_WARNINGS: Wording<CaseFigures & GroupFigures & DocFigures> = {
  'verdict-needs-charge': (sets) =>
    `${when(sets)}, the verdict holds at half charge but not down to the reserve. Land earlier, or carry less.`,
  'motor-over-limit-after-failure': (sets) =>
    `${when(sets)}, the hardest-worked motor hovers above its current limit, and may be the next to fail.`,
  'fragile-verdict': (sets) =>
    `${when(sets)}, the verdict is fragile: small errors in the build can make it worse. Do not rely on it.`,
  'three-rotor-flight': (sets) => `${when(sets)}, this ${CAVEATS['three-rotors']}`,
  'verdict-needs-servos-or-reverse': (sets) => `${when(sets)}, keeping control ${CAVEATS['servos-or-reverse']}`,
  'leans-after-failure': (figures, show) =>
    `${when(figures)}, the trim leaves a side force, so it hovers leaning by up to ${show(figures.steepestRad, 'angle', 2)}. That is hard to land from.`,
  'no-hover': (sets) => `${when(sets)}, it has no steady hover, so it has no trim, hover time or margin.`,
  'no-limit': (sets) =>
    `${when(sets)}, no mass is light enough to keep control, so that has no payload or voltage limit.`,
  'group-names-absent-rotor': ({ name, absent, rotorCount }) =>
    `The group "${name}" names ${rotorsNamed(absent)}, but the design has ${rotorCount}. Edit the group.`,
  'too-few-steps': ({ steps }) => `${steps} steps are too few to steer every state, so the DOC is 0. Use more.`,
  'not-controllable': () => 'Not every axis is controllable at hover, so DOC is 0 and the lost axes have no margins.',
};
