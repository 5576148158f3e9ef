import { InputError } from '../../core/common/index.ts';
import { designOfBoard } from './design-of-board.ts';
import type { Board } from '../../core/firmware/index.ts';
import type { Design } from '../../core/design/index.ts';
import { resolveVehicle } from '../../core/vehicle/index.ts';
import { readArdupilotParameters } from './ardupilot/read-parameters.ts';
import { readArdupilotScript } from './ardupilot/read-script.ts';
import { readGazebo } from './gazebo/read.ts';
import { parseModel } from './gazebo/sdf-tree.ts';
import { parseUrdf } from './gazebo/urdf.ts';
import { readMmixText, type HoverFinder } from './mmix/read.ts';
import { ParameterFile } from './parameter-file.ts';
import { readPx4 } from './px4/read.ts';
import { withComments } from './rotor-comments.ts';
import { readMatrix } from './tables/read-matrix.ts';
import { plainText, type TextFile } from './text-file.ts';
import { wiringText } from '../../present/firmware/motors.ts';

/** A full dump is under a tenth of this. */
const MOST_CHARACTERS = 2_000_000;
const MOST_PROBLEMS = 20;

/** What may stand before a parameter's name on its line, in any dialect. */
const BEFORE_NAME = String.raw`^[ \t"]{0,20}(?:(?:\d{1,3}(?:\.0)?[ \t,;"]{1,9}){2}|param[ \t]{1,9}set(?:-default)?[ \t]{1,9}|x[ +*]{1,5})?`;
const parameterNamed = (names: string): RegExp => new RegExp(`${BEFORE_NAME}(?:${names})\\b`, 'im');

/** The content tells the kind, since extensions do not: `.params` holds either PX4's or ArduPilot's. The first match counts. */
const TELLTALES = {
  // A model.config has an <sdf> element too, which holds only a file's name.
  gazebo: /<sdf(\s[^<>]{0,500})?>\s*</,
  urdf: /<robot[\s>]/,
  script: /^[^#\n]{0,200}?\b(MotorsMatrix|Motors_6DoF|Motors_dynamic)\s{0,9}:\s{0,9}add_motor/m,
  px4: parameterNamed(
    String.raw`CA_ROTOR\w{1,9}|CA_AIRFRAME|SYS_AUTOSTART|MPC_THR_HOVER|MC_ROLLRATE_P|(?:\.|sh|source) \S{1,60}/airframes/\d{1,9}_\w{1,60}`,
  ),
  ardupilot: parameterNamed(
    String.raw`(?:Q_)?FRAME_(?:CLASS|TYPE)|Q_ENABLE|ATC_\w{1,12}|MOT_THST_\w{1,7}|AHRS_EKF_TYPE`,
  ),
  mmix: /^[ \t>]{0,20}(#[ \t]{0,9}(Betaflight|Cleanflight|EmuFlight|INAV)[ \t]?\/|#\$ FIRMWARE_VERSION|[cm]mix\s{1,9}(\d|reset|load)|mixer\s{1,9}\w{1,20}[ \t]{0,20}(#|$)|set\s{1,9}(yaw_motors_reversed|motor_direction_inverted|platform_type)\b|resource\s{1,9}MOTOR\s)/im,
  matrix: /Thrust up \(N\/N\)/i,
};
type Kind = keyof typeof TELLTALES;

export function kindOf(text: string): Kind | undefined {
  // A design file may quote any of these in its notes.
  if (/^\s*\{/.test(text.slice(0, 1000))) return undefined;
  const start = plainText(text.slice(0, MOST_CHARACTERS));
  const kind = (Object.keys(TELLTALES) as Kind[]).find((candidate) => TELLTALES[candidate].test(start));
  if (kind && text.length > MOST_CHARACTERS) throw new InputError('an autopilot file of more than 2 MB is not read');
  return kind;
}

/**
 * What an autopilot's file says about the vehicle; null when the text is no such file. `companions` are files that
 * belong with it: a scripted frame's Lua beside its parameters, or the models that a Gazebo model includes.
 */
export function readBoard(file: TextFile, companions: readonly TextFile[] = [], findHover?: HoverFinder): Board | null {
  const kind = kindOf(file.text);
  if (!kind) return null;
  const text = plainText(file.text);
  const textsOf = (wanted: Kind): string[] =>
    [file, ...companions].filter((each) => kindOf(each.text) === wanted).map((each) => plainText(each.text));
  const readArdupilot = (): Board => {
    const [parameters, lua] = [textsOf('ardupilot').at(0), textsOf('script').at(0)];
    if (parameters === undefined) return readArdupilotScript(text);
    return readArdupilotParameters(new ParameterFile(parameters), lua === undefined ? null : readArdupilotScript(lua));
  };
  const board = {
    gazebo: () => readGazebo(textsOf('gazebo').map(parseModel)),
    urdf: () => readGazebo([parseUrdf(text)], 'URDF robot'),
    script: readArdupilot,
    ardupilot: readArdupilot,
    px4: () => readPx4(new ParameterFile(text, airframeLoader(companions))),
    mmix: () => readMmixText(text, findHover),
    matrix: () => readMatrix(text),
  }[kind]();
  const excess = board.problems.length - MOST_PROBLEMS;
  return excess > 0
    ? { ...board, problems: [...board.problems.slice(0, MOST_PROBLEMS), `And ${excess} more.`] }
    : board;
}

/** Finds a sourced airframe by its number. Each file is loaded once, so two that source each other come to an end. */
function airframeLoader(companions: readonly TextFile[]): (path: string) => string | undefined {
  const unused = companions.filter(({ text }) => kindOf(text) === 'px4');
  return (path) => {
    const id = /airframes\/(\d+)_/.exec(path)?.[1];
    const named = unused.findIndex(({ name }) => name.startsWith(`${id}_`));
    // One that was saved under another name will do, if it is the only one and a script.
    const isOnlyOne = unused.length === 1 && !/^\d+_/.test(unused[0].name) && /^\s*param\s+set/m.test(unused[0].text);
    return id && (named >= 0 || isOnlyOne) ? plainText(unused.splice(Math.max(0, named), 1)[0].text) : undefined;
  };
}

export interface AutopilotImport {
  /** The kind of file, in words. */
  format: string;
  design: Design;
  /** What the file does not fix. The design carries the same list. */
  assumptions: string[];
  problems: string[];
}

/** An autopilot's file as a design; null when the text is no such file. Throws an `InputError` with the cause of a refusal. */
export function readAutopilotFile(file: TextFile, companions: readonly TextFile[] = []): AutopilotImport | null {
  const bare = readBoard(file, companions);
  if (!bare) return null;
  const script = companions.find(({ text }) => bare.target === 'ardupilot' && kindOf(text) === 'script');
  const board = withComments(bare, plainText(`${file.text}\n${script?.text ?? ''}`));
  const name =
    file.name
      .split(/[\\/]/)
      .at(-1)
      ?.replace(/\.\w{1,8}$/, '') || 'Imported vehicle';
  const design = designOfBoard({ ...board, assumptions: [...board.assumptions, ...wiringNote(board)] }, name);
  // What passes the schema may still be no body at all, and that is the file's fault too.
  resolveVehicle(design);
  return { format: board.format, design, assumptions: design.assumptions ?? [], problems: board.problems };
}

function wiringNote({ motors }: Board): string[] {
  const wired = motors.filter(({ output }) => output !== undefined);
  if (wired.every(({ output = '', number }) => output.endsWith(`${number}`))) return [];
  return [`Rotors are numbered as the firmware's motors, not as its outputs: ${wiringText(wired)}.`];
}
