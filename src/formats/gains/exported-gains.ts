import type { Warning } from '../../core/common/index.ts';
import { NEUTRAL_PARAMETERS, startingGains, tune, type StartingGains } from '../../core/control/index.ts';
import { autopilotOf, type Setup } from '../../core/firmware/index.ts';
import type { Vehicle } from '../../core/vehicle/index.ts';
import type { GainsOutcome } from '../../present/firmware/setup.ts';
import type { Parameter } from '../autopilots/parameter-text.ts';

/** The gains, and whatever else must hold for them to act as predicted. */
export const gainParameters = (gains: StartingGains): Parameter[] =>
  [...gains.parameters, ...NEUTRAL_PARAMETERS[gains.firmware], ...gains.limits].map(({ name, value }) => ({
    name,
    value,
  }));

/** The gains that go into a firmware's export, or why none do. */
export function exportedGains(vehicle: Vehicle, { firmware }: Setup): GainsOutcome & { warnings: Warning[] } {
  const none = (whyNot: GainsOutcome['whyNot']) => ({ parameters: [], whyNot, warnings: [] });
  if (firmware === 'betaflight' || firmware === 'inav') return none('not-modelled');
  if (autopilotOf(vehicle.design).writesGains === false) return none('declined');
  const gains = startingGains(vehicle, tune(vehicle), firmware);
  return gains.ok ? { parameters: gainParameters(gains), whyNot: null, warnings: gains.warnings } : none(gains.why);
}
