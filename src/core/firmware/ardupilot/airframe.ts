import { ardupilotMixing, type ArdupilotMixing } from './matrix.ts';
import type { Refusal } from '../warnings.ts';
import { ardupilotSixAxis, wantsSixAxis, type SixAxisMixing } from './six-axis.ts';
import { ardupilotTricopter, type TricopterMixing } from './tricopter.ts';
import { hasServos, type Vehicle } from '../../vehicle/index.ts';

export type ArdupilotAirframe = ArdupilotMixing | SixAxisMixing | TricopterMixing;

/** The kind of frame that the export writes, and that the allocator flies. */
export function ardupilotAirframe(vehicle: Vehicle): ArdupilotAirframe | Refusal {
  if (hasServos(vehicle)) return ardupilotTricopter(vehicle);
  return wantsSixAxis(vehicle) ? ardupilotSixAxis(vehicle) : ardupilotMixing(vehicle);
}
