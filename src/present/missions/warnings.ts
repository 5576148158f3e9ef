import type { Show, Wording } from '../wording.ts';
import type { CaseFinding, MissionFigures } from '../../core/flight/index.ts';
import { describeFinding, wholePercent } from './findings.ts';

const fallsShort = (finding: CaseFinding, show: Show): string =>
  (finding.rotorOut === null ? '' : `With rotor ${finding.rotorOut} out from the start: `) +
  describeFinding(finding, show);

export const MISSION_WARNINGS: Wording<MissionFigures> = {
  'mission-infeasible': fallsShort,
  'mission-marginal': fallsShort,
  'descent-into-wake': ({ sinkMS, safeSinkMS, clearSpeedMS, leg }, show) =>
    `${leg === null ? 'At' : `On leg ${leg}, at`} ${show(sinkMS, 'speed', 2)} down, it sinks into its rotors’ own wake, where thrust is unsteady and it can wobble or drop. Descend at under ${show(safeSinkMS, 'speed', 2)}, or fly forward at over ${show(clearSpeedMS, 'speed', 2)} meanwhile.`,
  'no-energy': () =>
    'Energy and battery are not known, because the propulsors are ideal. Choose a motor, a propeller and a battery.',
  'path-dips': ({ leg, dipM }, show) =>
    `On leg ${leg} the path dips ${show(dipM, 'altitude', 2)} below the lowest waypoint. If the ground is there, stop at that waypoint with a hold of 0 s.`,
  'times-as-speeds': () =>
    'On straight legs the arrival times only set each leg’s speed. Starts, stops and corners make it arrive later.',
  'short-segments': ({ timeS, share }, show) =>
    `Speeding up and slowing down between these short segments is not counted. It adds about ${show(timeS, 'time', 2)}, or ${wholePercent(share)} of the time and the energy; allow for it in the reserve.`,
  'example-route': () => 'No table of waypoints was given, so the example route was flown.',
};
