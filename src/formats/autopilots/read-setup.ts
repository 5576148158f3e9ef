import { InputError } from '../../core/common/index.ts';
import { range } from '../../core/math/index.ts';
import {
  ARDUPILOT_SPIN_RANGE,
  ARDUPILOT_TRICOPTER,
  ASSUMED_DETECTION,
  detectionOf,
  failureOfMode,
  findStockFrame,
  FIRMWARE_NAMES,
  FRAME_CLASS,
  isFirmware,
  newestRelease,
  PX4_AIRMODES,
  roundTo,
  scaleColumns,
  versionLine,
  type ArdupilotFrame,
  type ArdupilotSetup,
  type Board,
  type Firmware,
  type MixerRow,
  type MmixFirmware,
  type MmixSetup,
  type Px4Setup,
  type Setup,
  type SetupBasics,
} from '../../core/firmware/index.ts';
import { callsOf } from './ardupilot/motor-calls.ts';
import { readCliState } from './mmix/cli-text.ts';
import { capOf, idleOf, signedWeights, tableInForce } from './mmix/read.ts';
import { CT_SCALE_COMMENT, KM_SCALE_COMMENT, PX4_AIRFRAME, rotorOf } from './px4/read.ts';
import { kindOf, readBoard } from './read.ts';
import { linesOf, plainText, type TextFile } from './text-file.ts';
import { ORDER_COMMENT, VERSION_COMMENT } from './written.ts';

type Values = Partial<Record<string, number>>;
type Heading = Pick<SetupBasics, 'version' | 'versionNamed' | 'motorOrder'>;

/**
 * The set-up that an export's files hold, from their text alone, and for PX4 and ArduPilot every parameter by name, the
 * gains among them. What a file leaves out has its firmware's default, and its motors are the rotors of their numbers
 * unless a comment says otherwise.
 */
export function readSetup(files: readonly TextFile[]): { setup: Setup; parameters: Record<string, number> } {
  const board = readBoard(files[0], files.slice(1));
  if (!board || !isFirmware(board.target)) throw new InputError(`${files[0].name} holds no autopilot's set-up`);
  const { target, parameters = {} } = board;
  const text = plainText(files[0].text);
  const heading = headingOf(text, target, board.motors.length);
  if (target === 'px4') return { setup: px4SetupOf(parameters, heading, text), parameters };
  if (target !== 'ardupilot') return { setup: mmixSetupOf(text, target, heading), parameters: {} };
  const script = files.find((file) => kindOf(file.text) === 'script')?.text ?? '';
  return { setup: ardupilotSetupOf(parameters, heading, board, script), parameters };
}

/** The words after `opening` in the comment that begins so. */
const noted = (text: string, opening: string): string[] | undefined =>
  linesOf(text)
    .find((line) => line.text.startsWith(`# ${opening} `))
    ?.text.slice(opening.length + 3)
    .split(/,? /);

function headingOf(text: string, firmware: Firmware, motors: number): Heading {
  const [stated = '', ...remark] = noted(text, `${VERSION_COMMENT} ${FIRMWARE_NAMES[firmware]}`) ?? [];
  const version = versionLine(firmware, stated);
  const order = noted(text, ORDER_COMMENT)?.map((rotor) => Number(rotor) - 1);
  const isOrder = order?.length === motors && range(motors).every((rotor) => order.includes(rotor));
  return {
    version: version ?? newestRelease(firmware),
    versionNamed: version !== undefined && remark.length === 0,
    motorOrder: isOrder ? order : range(motors),
  };
}

function px4SetupOf(values: Values, heading: Heading, text: string): Px4Setup {
  const tilting = values.CA_AIRFRAME === PX4_AIRFRAME.withTilt;
  const motors = range(heading.motorOrder.length);
  const failure = failureOfMode(values.CA_FAILURE_MODE ?? 0, heading.version, motors.length);
  const thresholds =
    values.FD_ACT_EN === undefined
      ? ASSUMED_DETECTION
      : detectionOf(values, heading.versionNamed ? heading.version : null);
  const { BAT1_N_CELLS: cells, BAT1_CAPACITY: capacityMah = -1, BAT1_R_INTERNAL: resistanceOhm = -1 } = values;
  return {
    firmware: 'px4',
    ...heading,
    rotors: motors.map((motor) => rotorOf((name) => values[name], motor, tilting)),
    tilts: range(tilting ? (values.CA_SV_TL_COUNT ?? 0) : 0).map((tilt) => ({
      motor: motors.findIndex((motor) => values[`CA_ROTOR${motor}_TILT`] === tilt + 1),
      directionDeg: values[`CA_SV_TL${tilt}_TD`] ?? 0,
      limitDeg: values[`CA_SV_TL${tilt}_MAXA`] ?? 90,
      yaws: (values[`CA_SV_TL${tilt}_CT`] ?? 1) % 2 === 1,
    })),
    ctScale: Number(noted(text, CT_SCALE_COMMENT)?.[0]) || 1,
    kmScale: Number(noted(text, KM_SCALE_COMMENT)?.[0]) || 1,
    method: values.CA_METHOD === 0 || values.CA_METHOD === 1 ? values.CA_METHOD : 2,
    airmode: PX4_AIRMODES[values.MC_AIRMODE ?? 0] ?? 'off',
    slewTime: values.CA_R0_SLEW ?? 0,
    failure,
    reverseShare: failure === 'reverse-opposite' ? (values.CA_REV_THR_FRAC ?? 0.4) : null,
    detection: failure === 'ignore' || values.FD_ACT_EN === 0 ? null : thresholds,
    expo: values.THR_MDL_FAC ?? 0,
    hoverThrottle: values.MPC_THR_HOVER ?? 0.5,
    leastThrottle: values.MPC_THR_MIN ?? 0.12,
    leastManualThrottle: values.MPC_MANTHR_MIN ?? 0.08,
    greatestThrottle: values.MPC_THR_MAX ?? 1,
    maxTiltDeg: values.MPC_TILTMAX_AIR ?? null,
    battery: cells
      ? {
          cells,
          capacityMah,
          chargedV: values.BAT1_V_CHARGED ?? 4.05,
          emptyV: values.BAT1_V_EMPTY ?? 3.6,
          resistanceOhm,
        }
      : null,
  };
}

function ardupilotFrameOf(
  values: Values,
  { motors }: Board,
  script: string,
): { frame: ArdupilotFrame; factors: number[][] } {
  const { FRAME_CLASS: frameClass = FRAME_CLASS.script, FRAME_TYPE: frameType = 1 } = values;
  if (frameClass === FRAME_CLASS.tricopter)
    return {
      frame: { kind: 'tricopter', limitDeg: values.MOT_YAW_SV_ANGLE ?? 30 },
      factors: ARDUPILOT_TRICOPTER.factors,
    };
  if (frameClass === FRAME_CLASS.sixAxis) {
    const added = callsOf(script)
      .filter(({ method }) => method === 'add_motor')
      .map((call) => call.values)
      .sort((a, b) => a[0] - b[0]);
    return {
      frame: { kind: 'six-axis', reversible: added.map((call) => call[7] !== 0) },
      factors: added.map(([, roll, pitch, yaw, throttle, forward, right]) => [
        throttle,
        roll,
        pitch,
        yaw,
        forward,
        right,
      ]),
    };
  }
  const stock = findStockFrame(frameClass, frameType);
  return {
    frame: { kind: 'matrix', stock: stock ? { name: stock.name, frameClass, frameType } : null },
    factors: scaleColumns(
      motors.map(({ factors }) => factors as MixerRow),
      [1, 0.5, 0.5, 0.5],
    ),
  };
}

function ardupilotSetupOf(values: Values, heading: Heading, board: Board, script: string): ArdupilotSetup {
  const {
    MOT_BAT_VOLT_MAX: fullV,
    MOT_BAT_VOLT_MIN: emptyV = 0,
    BATT_CAPACITY: capacityMah = 0,
    ANGLE_MAX: centidegrees,
  } = values;
  return {
    firmware: 'ardupilot',
    ...heading,
    ...ardupilotFrameOf(values, board, script),
    testOrder: board.motors.map(({ testOrder, number }) => testOrder ?? number),
    yawHeadroom: values.MOT_YAW_HEADROOM ?? 200,
    expo: values.MOT_THST_EXPO ?? 0.65,
    spinRange: [values.MOT_SPIN_MIN ?? ARDUPILOT_SPIN_RANGE[0], values.MOT_SPIN_MAX ?? ARDUPILOT_SPIN_RANGE[1]],
    spinArm: values.MOT_SPIN_ARM ?? 0.1,
    hoverThrottle: values.MOT_THST_HOVER ?? 0.35,
    maxTiltDeg: values.ATC_ANGLE_MAX ?? (centidegrees ? centidegrees / 100 : null),
    battery: fullV ? { fullV, emptyV, capacityMah } : null,
  };
}

function mmixSetupOf(text: string, firmware: MmixFirmware, heading: Heading): MmixSetup {
  const state = readCliState(text);
  const values: Values = state.numbers;
  const { max_angle_inclination_rll: decidegrees, nav_mc_hover_thr: pulse = 1500 } = values;
  return {
    firmware,
    ...heading,
    mixer: signedWeights(state, tableInForce(state, firmware, [])),
    tailServo: state.mixer === 'TRI' || [...state.servoRules.values()].some(({ source }) => source === 2),
    airmode: firmware === 'inav' || state.airmode !== false,
    idle: idleOf(state, firmware),
    maxThrottle: capOf(state, firmware),
    hoverThrottle: state.hover?.[0] ?? roundTo(pulse / 1000 - 1, 3),
    maxTiltDeg: values.angle_limit ?? values.level_limit ?? (decidegrees ? decidegrees / 10 : null),
  };
}
