import type { Vehicle } from '../../vehicle/index.ts';
import { ardupilotIdleShare } from '../ardupilot/setup.ts';
import { floorSeverity, throttleCap, whenCharged } from '../hover-share.ts';
import { liftAtIdle } from '../mmix/setup.ts';
import { MMIX_FIRMWARES } from '../mmix/table.ts';
import { detectionOf, stopsHealthyMotor } from '../px4/detection.ts';
import { px4HoverThrottle, type Px4Setup } from '../px4/setup.ts';
import { autopilotOf, PX4_AIRMODES } from '../settings.ts';
import type { Setup } from '../setup.ts';
import type { Board } from './board.ts';
import type { BoardFault } from './faults.ts';

function floorFaults(parameter: string, share: number): BoardFault[] {
  const severity = floorSeverity(share);
  return severity ? [{ code: 'board-floor', severity, figures: { parameter, share } }] : [];
}

/** Dumps print 32-bit floats in full. */
function settingFaults({ parameters }: Board, parameter: string, design: number): BoardFault[] {
  const board = Number((parameters?.[parameter] ?? design).toPrecision(6));
  return board === design
    ? []
    : [{ code: 'board-setting', severity: 'caution', figures: { parameter, board, design } }];
}

/** The board's settings, tried on the design's own motors. One that the file leaves out is not judged. */
export function setupFaults(vehicle: Vehicle, setup: Setup, board: Board): BoardFault[] {
  const values: Partial<Record<string, number>> = board.parameters ?? {};
  if (setup.firmware === 'px4') return px4Faults(vehicle, setup, board);
  if (setup.firmware !== 'ardupilot')
    return values.idle === undefined
      ? []
      : floorFaults(MMIX_FIRMWARES[setup.firmware].idle.setting(setup.version), liftAtIdle(vehicle)(values.idle));
  const { MOT_SPIN_MIN: least, MOT_SPIN_ARM: armed = 0 } = values;
  const faults = least === undefined ? [] : floorFaults('MOT_SPIN_MIN', ardupilotIdleShare(vehicle, setup, least));
  if (armed > (least ?? 1) + 1e-6)
    faults.push({
      code: 'board-will-not-arm',
      severity: 'danger',
      figures: { parameter: 'MOT_SPIN_ARM', above: 'MOT_SPIN_MIN' },
    });
  if (throttleCap(vehicle) < 1) faults.push(...settingFaults(board, 'MOT_SPIN_MAX', setup.spinRange[1]));
  if (setup.yawHeadroom !== 200) faults.push(...settingFaults(board, 'MOT_YAW_HEADROOM', setup.yawHeadroom));
  return faults;
}

function px4Faults(vehicle: Vehicle, setup: Px4Setup, board: Board): BoardFault[] {
  const values: Partial<Record<string, number>> = board.parameters ?? {};
  const hover = px4HoverThrottle(whenCharged(vehicle), setup.greatestThrottle);
  const faults = floorFaults('MPC_THR_MIN', (values.MPC_THR_MIN ?? 0) / hover);
  const detection =
    values.CA_FAILURE_MODE && values.FD_ACT_EN ? detectionOf(values, setup.versionNamed ? setup.version : null) : null;
  if (detection && stopsHealthyMotor(vehicle, values.THR_MDL_FAC ?? setup.expo, detection))
    faults.push({ code: 'board-stops-healthy-motor', severity: 'danger', figures: {} });
  if (setup.greatestThrottle < 1) faults.push(...settingFaults(board, 'MPC_THR_MAX', setup.greatestThrottle));
  if (setup.failure !== 'ignore') {
    faults.push(...settingFaults(board, 'CA_FAILURE_MODE', setup.failure === 'reverse-opposite' ? 2 : 1));
    if (setup.detection) faults.push(...settingFaults(board, 'FD_ACT_EN', 1));
  }
  if (setup.airmode !== 'off' || autopilotOf(vehicle.design).px4Airmode)
    faults.push(...settingFaults(board, 'MC_AIRMODE', PX4_AIRMODES.indexOf(setup.airmode)));
  return faults;
}
