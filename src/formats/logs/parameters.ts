import { InputError, nullIfInvalid } from '../../core/common/index.ts';
import type { Board } from '../../core/firmware/index.ts';
import type { FlightLog } from '../../core/logs/index.ts';
import { PX4_AIRFRAMES } from '../autopilots/px4/airframes.ts';
import { readBoard } from '../autopilots/read.ts';
import type { TextFile } from '../autopilots/text-file.ts';

/** By the number of motors, the layout that is taken where a log names none. */
const USUAL_LAYOUTS: Record<number, { name: string; mixer: string; frameClass: number; airframe: number } | undefined> =
  {
    3: { name: 'a tricopter', mixer: 'TRI', frameClass: 7, airframe: 14001 },
    4: { name: 'a quadcopter in X', mixer: 'QUADX', frameClass: 1, airframe: 4001 },
    6: { name: 'a hexacopter in X', mixer: 'HEX6X', frameClass: 2, airframe: 6001 },
    8: { name: 'a flat octocopter in X', mixer: 'OCTOFLATX', frameClass: 3, airframe: 8001 },
  };

const textOf = (parameters: FlightLog['parameters']): string =>
  Object.entries(parameters)
    .map(([name, value]) => `${name} ${value}\n`)
    .join('');

/** The log's settings as a parameter file, and what had to be added to them to name a layout. */
function settingsOf({ autopilot, parameters, motorCount }: FlightLog): { text: string; assumed: string | null } {
  const usual = USUAL_LAYOUTS[motorCount ?? 0];
  const guess = (cause: string, whose: string): string | null =>
    usual ? `Layout: ${cause}, so it is taken for ${usual.name}, with ${whose} usual motor numbers and spins.` : null;
  if (autopilot === 'betaflight' || autopilot === 'inav') {
    const text = usual ? `mixer ${usual.mixer}\nset yaw_motors_reversed = OFF\n` : '';
    return { text, assumed: guess('a blackbox log holds no mixer', "the firmware's") };
  }
  if (autopilot === 'px4') {
    const id = Number(parameters.SYS_AUTOSTART);
    const isNamed = PX4_AIRFRAMES.has(id) || ('CA_ROTOR0_PX' in parameters && parameters.SYS_CTRL_ALLOC !== 0);
    if (isNamed || !usual) return { text: textOf(parameters), assumed: null };
    // The thousands of an airframe's number give its shape.
    const family = 1000 * Math.floor(id / 1000) + 1;
    const isOfFamily = PX4_AIRFRAMES.get(family)?.get('CA_ROTOR_COUNT') === motorCount;
    const cause = `PX4's airframe ${id || 'number'} is not known here`;
    return {
      text: textOf({ ...parameters, SYS_AUTOSTART: isOfFamily ? family : usual.airframe }),
      assumed: isOfFamily
        ? `Layout: ${cause}, so the general airframe of its kind is taken, ${family}.`
        : guess(cause, "PX4's"),
    };
  }
  // Before 3.5 the class was fixed by the build, and the type was named FRAME.
  const renamed = { FRAME_TYPE: parameters.FRAME ?? 1, ...parameters };
  if ('FRAME_CLASS' in parameters || 'Q_ENABLE' in parameters || !usual)
    return { text: textOf(renamed), assumed: null };
  const isOld = 'FRAME' in parameters;
  return {
    text: textOf({ ...renamed, FRAME_CLASS: usual.frameClass }),
    assumed: isOld
      ? `Layout: this firmware does not log its frame's class, which is taken from its ${motorCount} motors.`
      : guess('the log names no frame', "ArduPilot's"),
  };
}

/** What the autopilot that wrote the log had been told of its vehicle. Throws an `InputError` where the log does not say. */
export function requireBoardOfLog(log: FlightLog): Board {
  const { text, assumed } = settingsOf(log);
  const board = log.motorCount === null ? null : readBoard({ name: 'log', text });
  if (!board)
    throw new InputError(
      'the log holds neither a frame nor the outputs of 3, 4, 6 or 8 motors, so its layout is unknown',
    );
  const assumptions = [...(assumed ? [assumed] : []), ...board.assumptions];
  return { ...board, target: log.autopilot ?? board.target, assumptions };
}

export const boardOfLog = (log: FlightLog): Board | null => nullIfInvalid(() => requireBoardOfLog(log));

/** Only PX4 and ArduPilot log the settings that place their motors. */
export const holdsParameters = ({ autopilot }: Pick<FlightLog, 'autopilot'>): boolean =>
  autopilot === 'px4' || autopilot === 'ardupilot';

/** The log's parameters as the file that `check` takes. */
export function parameterFileOfLog(log: FlightLog, name: string): TextFile {
  if (holdsParameters(log)) return { name, text: settingsOf(log).text };
  const advice = log.autopilot ? 'give the output of "diff all"' : "give the autopilot's own log or parameters";
  throw new InputError(`a ${log.format === 'CSV' ? 'CSV' : 'blackbox'} log holds no mixer to check; ${advice}`);
}
