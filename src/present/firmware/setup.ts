import { countOf, type Warning } from '../../core/common/index.ts';
import {
  ARDUPILOT_SPIN_RANGE,
  FIRMWARE_NAMES,
  inavThrottle,
  MMIX_FIRMWARES,
  type ArdupilotSetup,
  type MmixSetup,
  type Px4Setup,
  type Setup,
} from '../../core/firmware/index.ts';
import type { TextColumn } from '../columns.ts';
import { warningMessage } from '../warnings.ts';
import { versionName } from './export.ts';
import { wholePercent } from './motors.ts';

/** One part of a set-up: what is written, and why. */
export interface SetupRow {
  topic: string;
  value: string;
  why: string;
}

export interface GainsOutcome {
  parameters: { name: string; value: number }[];
  whyNot: Warning | 'declined' | 'not-modelled' | null;
}

export const SETUP_COLUMNS: TextColumn<SetupRow>[] = [
  { header: 'Setting', text: ({ topic }) => topic },
  { header: 'Written', text: ({ value }) => value },
  { header: 'Why', text: ({ why }) => why },
];

const row = (topic: string, value: string, why: string): SetupRow => ({ topic, value, why });
const ROOM_TO_DESCEND = 'Low enough to descend on a full battery, where the firmware allows that.';

export function setupRows(setup: Setup, gains: GainsOutcome): SetupRow[] {
  const { firmware, version, versionNamed, maxTiltDeg } = setup;
  return [
    row(
      'Version',
      versionName(firmware, version),
      versionNamed ? 'Names and units are those of this release.' : 'None is chosen.',
    ),
    ...(setup.firmware === 'px4'
      ? px4Rows(setup)
      : setup.firmware === 'ardupilot'
        ? ardupilotRows(setup)
        : mmixRows(setup)),
    maxTiltDeg === null
      ? row('Lean limit', 'Not written', 'The design states none, so the board keeps its own.')
      : row('Lean limit', `${maxTiltDeg}°`, "The design's, which its speeds and missions count on."),
    ...capRows(setup),
    gainsRow(setup, gains),
  ];
}

function capRows(setup: Setup): SetupRow[] {
  const capped = (value: string): SetupRow[] => [
    row('Throttle cap', value, "The design's, which its thrust and currents count on."),
  ];
  if (setup.firmware === 'px4')
    return setup.greatestThrottle < 1 ? capped(`MPC_THR_MAX ${setup.greatestThrottle}`) : [];
  if (setup.firmware === 'ardupilot')
    return setup.spinRange[1] < ARDUPILOT_SPIN_RANGE[1] ? capped(`MOT_SPIN_MAX ${setup.spinRange[1]}`) : [];
  if (setup.maxThrottle === 1) return [];
  return capped(
    setup.firmware === 'inav'
      ? `throttle_scale ${inavThrottle(setup).scale}`
      : `motor_output_limit ${Math.round(100 * setup.maxThrottle)}`,
  );
}

function gainsRow({ firmware }: Setup, { parameters, whyNot }: GainsOutcome): SetupRow {
  if (whyNot === null)
    return row(
      'Gains',
      countOf(parameters.length, 'parameter'),
      "The Tuning page's starting gains, which simulations fly too.",
    );
  if (whyNot === 'declined')
    return row(
      'Gains',
      'Not written',
      "The board keeps its own. Simulations fly the Tuning page's, so they may differ.",
    );
  if (whyNot !== 'not-modelled') return row('Gains', 'Not written', warningMessage(whyNot));
  const why = `${FIRMWARE_NAMES[firmware]}'s loops rest on filters and boosts that follow the throttle and the motors' speed, which are not modelled. Start from its presets.`;
  return row('Gains', 'Not written', why);
}

const PX4_AIRMODES: Record<Px4Setup['airmode'], string> = {
  off: 'Thrust is never raised for the sake of attitude.',
  'roll-pitch': 'Thrust is raised where roll and pitch need it.',
  'roll-pitch-yaw': 'Thrust is raised where roll, pitch or yaw needs it.',
};

const PX4_FAILURES: Record<Px4Setup['failure'], [value: string, why: string]> = {
  ignore: ['CA_FAILURE_MODE 0', 'PX4 goes on mixing for a dead motor.'],
  remove: ['CA_FAILURE_MODE 1', 'A dead motor is left out of the mixer.'],
  'stop-opposite': ['CA_FAILURE_MODE 1', 'A dead motor is left out, and the opposite one stops.'],
  'reverse-opposite': ['CA_FAILURE_MODE 2', 'A dead motor is left out, and the opposite one may reverse.'],
};

function detectionRow({ detection }: Px4Setup): SetupRow {
  const topic = 'Detection';
  if (!detection) return row(topic, 'FD_ACT_EN 0', 'No thresholds would be safe.');
  const { band, undercurrent, delayS } = detection;
  if (band) {
    const why = `A healthy motor stays within that band on any charge. One that leaves it for ${delayS} s has failed.`;
    return row(topic, `MOTFAIL_C2T ${band.slopeA} A, MOTFAIL_OFF ${band.offsetA} A`, why);
  }
  if (!undercurrent) return row(topic, 'Not written', 'Ideal propulsors have no currents.');
  const why = `Half of the least that a healthy motor draws. One that stays below for ${delayS} s has failed.`;
  return row(topic, `FD_ACT_MOT_C2T ${undercurrent.slopeA} A, FD_ACT_MOT_THR ${undercurrent.leastCommand}`, why);
}

function px4Rows(setup: Px4Setup): SetupRow[] {
  const { airmode, failure, battery } = setup;
  return [
    row(
      'Mixer',
      `The geometry of ${countOf(setup.rotors.length, 'rotor')}`,
      `PX4 inverts it, and ${setup.method === 0 ? 'clips' : 'desaturates'} the result.`,
    ),
    row('Airmode', `MC_AIRMODE ${Object.keys(PX4_AIRMODES).indexOf(airmode)}`, PX4_AIRMODES[airmode]),
    row('Dead motor', ...PX4_FAILURES[failure]),
    ...(failure === 'ignore' ? [] : [detectionRow(setup)]),
    row('Thrust curve', `THR_MDL_FAC ${setup.expo}`, "Makes thrust follow the mixer's output."),
    row('Hover', `MPC_THR_HOVER ${setup.hoverThrottle}`, 'The mean share of full thrust, at half charge.'),
    row(
      'Least throttle',
      `MPC_THR_MIN ${setup.leastThrottle}, MPC_MANTHR_MIN ${setup.leastManualThrottle}`,
      ROOM_TO_DESCEND,
    ),
    ...(battery
      ? [row('Battery', `${battery.cells} cells, ${battery.capacityMah} mAh`, 'For the estimate of the charge left.')]
      : []),
  ];
}

function ardupilotRows({
  frame,
  yawHeadroom,
  expo,
  hoverThrottle,
  spinRange,
  spinArm,
  battery,
}: ArdupilotSetup): SetupRow[] {
  const mixer =
    frame.kind === 'matrix'
      ? (frame.stock?.name ?? 'Lua motor matrix')
      : frame.kind === 'tricopter'
        ? 'Tricopter'
        : 'Lua six-axis matrix';
  const headroom =
    frame.kind === 'six-axis'
      ? 'On this frame it is the dead zone of a motor that reverses.'
      : 'Thousandths of full yaw that are kept even at the cost of roll and pitch.';
  return [
    row('Mixer', mixer, 'Fixed factors. ArduPilot never changes them after a failure: its loops take up the error.'),
    row('Yaw headroom', `MOT_YAW_HEADROOM ${yawHeadroom}`, headroom),
    row(
      'Thrust curve',
      `MOT_THST_EXPO ${expo}`,
      `Makes thrust follow the mixer's output, up to MOT_SPIN_MAX ${spinRange[1]}.`,
    ),
    row(
      'Hover',
      `MOT_THST_HOVER ${hoverThrottle}`,
      'For a full battery at sea level: ArduPilot makes up for voltage and thin air itself.',
    ),
    row('Least throttle', `MOT_SPIN_MIN ${spinRange[0]}, MOT_SPIN_ARM ${spinArm}`, ROOM_TO_DESCEND),
    ...(battery
      ? [
          row(
            'Battery',
            `${battery.emptyV} to ${battery.fullV} V, ${battery.capacityMah} mAh`,
            'Thrust is compensated between these voltages.',
          ),
        ]
      : []),
  ];
}

function mmixRows(setup: MmixSetup): SetupRow[] {
  const { firmware, version, mixer, airmode, idle, hoverThrottle } = setup;
  const least = Math.min(...mixer.map(([throttle]) => throttle));
  const floor = MMIX_FIRMWARES[firmware].idle;
  const scaled = firmware === 'inav' ? 'the whole pulse, its first 1000 µs too' : 'the command above idle';
  const writesIdle = idle < floor.usual || (firmware === 'betaflight' ? least : setup.maxThrottle) < 1;
  return [
    least < 1
      ? row(
          'Mixer',
          `Throttle weights from ${least} to 1`,
          `A weight scales ${scaled}, and not the thrust. They balance the aircraft in hover, at ${wholePercent(hoverThrottle)} throttle.`,
        )
      : row('Mixer', 'Equal throttle weights', 'Every motor carries the same share.'),
    firmware === 'inav'
      ? row(
          'Hover',
          `nav_mc_hover_thr ${inavThrottle(setup).hoverPulse}`,
          'Where holding the height starts from, at half charge.',
        )
      : row(
          'Airmode',
          airmode ? 'On' : 'Off',
          airmode ? 'Full control at any throttle.' : 'Control fades to a half at the lowest throttle.',
        ),
    row('Dead motor', 'Nothing to set', `${FIRMWARE_NAMES[firmware]} goes on mixing for a dead motor.`),
    writesIdle
      ? row('Least throttle', `${floor.setting(version)} at ${Number((100 * idle).toFixed(1))} %`, ROOM_TO_DESCEND)
      : row('Least throttle', 'Not written', "The firmware's usual idle leaves room to descend."),
  ];
}
