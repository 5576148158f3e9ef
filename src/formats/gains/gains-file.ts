import { FIRMWARE_NAMES } from '../../core/firmware/index.ts';
import { stockFilters, type GainFirmware, type StartingGains } from '../../core/control/index.ts';
import { fileStem } from '../../core/common/index.ts';
import { inertText, writeArdupilotParameters, writeQgcParameters } from '../autopilots/parameter-text.ts';
import { warningMessage } from '../../present/warnings.ts';
import { gainParameters } from './exported-gains.ts';

function assumedFilters(firmware: GainFirmware): string {
  const { gyro, derivative, target, output } = stockFilters(firmware, 'yaw');
  return firmware === 'px4'
    ? `IMU_GYRO_CUTOFF ${gyro}, IMU_DGYRO_CUTOFF ${derivative}, MC_YAW_TQ_CUTOFF ${output}`
    : `INS_GYRO_FILTER ${gyro}, FLTD ${derivative}, FLTT ${target}, ATC_RAT_YAW_FLTE ${output}`;
}

/** A parameter file of attitude gains alone, for a board that holds the rest of the export already. */
export function gainsFile(designName: string, gains: StartingGains): { name: string; text: string } {
  const { firmware, warnings } = gains;
  const comments = [
    `${FIRMWARE_NAMES[firmware]} starting gains for ${inertText(designName)}, from Rotorsmith.`,
    'A STARTING POINT THAT HAS NOT BEEN FLOWN. The gains come from a model, whose inertia and motor lag may be estimates.',
    "Load the design's export first: the gains rely on its mixer, thrust curve and battery settings.",
    'Hover low in a clear place, land at any oscillation, and then run the autotune.',
    `Filters are left as they are. Margins were worked out for these, in Hz: ${assumedFilters(firmware)}.`,
    ...warnings.map((warning) => `WARNING: ${warningMessage(warning).replaceAll('°', ' deg')}`),
  ];
  const values = gainParameters(gains);
  const stem = `${fileStem(designName)}-${firmware}-starting-gains`;
  return firmware === 'px4'
    ? { name: `${stem}.params`, text: writeQgcParameters(comments, values) }
    : { name: `${stem}.param`, text: writeArdupilotParameters(comments, values) };
}
