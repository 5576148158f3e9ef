import type { AllocatorNeed, WhyNotFigures } from '../../core/allocation/index.ts';
import type { EfficiencyFigures } from '../../core/mixers/index.ts';
import type { Show, Wording } from '../wording.ts';
import { REFUSALS } from '../firmware/refusals.ts';
import type { Warning } from '../../core/common/index.ts';

const NEEDS: Record<AllocatorNeed, string> = {
  servos: 'It steers servos, and this vehicle has none.',
  'opposed-servos':
    'Its servos cannot all lean against each other with no net force or torque, so there is nothing to smooth with.',
  'fixed-rotors': "It needs each rotor's power as a curve of one thrust, and a servo adds an angle.",
  'plain-rotors': 'It needs fixed, upright rotors that do not reverse.',
  'identical-rotors': 'It needs identical rotors.',
  'spare-rotors': 'It moves work between redundant rotors, and this vehicle needs every one of its own.',
  'regular-hexagon': 'It needs a regular hexagon with the centre of mass in its middle.',
  'alternate-spins': 'It needs neighbouring rotors to turn opposite ways.',
  'independent-gangs': 'These gangs cannot set every axis on its own.',
};

export const ALLOCATION_WARNINGS: Wording<EfficiencyFigures & WhyNotFigures> = {
  'no-efficiency': ({ cause }) =>
    cause === 'flat'
      ? 'The rotors cannot set thrust, roll, pitch and yaw independently, so the attainable set has no volume to share out.'
      : 'The rotors have no torque to spare at a thrust equal to the weight, so there is no hover efficiency.',
  'allocator-needs': ({ need }) => NEEDS[need],
  'allocator-axis-limit': ({ most }) => `It covers ${most} axes at most.`,
  'allocator-actuator-limit': ({ most, count }) => `It takes ${most} actuators at most, and the servos make ${count}.`,
  'allocator-facet-limit': ({ most, facets, actuators, axes }) =>
    `It lists the facets of the attainable set, and ${actuators} actuators on ${axes} axes make up to ${facets}; it takes ${most}.`,
  'allocator-for-hexacopters': ({ rotors }) => `It is for hexacopters, and this design has ${rotors} rotors.`,
  'allocator-no-such-rotor': ({ rotor, rotors }) => `There is no rotor ${rotor} to spare: the design has ${rotors}.`,
};

const REASONS: Record<string, (figures: never, show: Show) => string> = { ...REFUSALS, ...ALLOCATION_WARNINGS };

/** The answer of `whyNotAllocator`, for a warning that quotes it. */
export const whyNotText = ({ code, figures }: Warning, show: Show): string => REASONS[code](figures as never, show);
