import { InputError } from '../../../core/common/index.ts';
import { clamp, radians, type Vec3 } from '../../../core/math/index.ts';
import {
  ARDUPILOT_TRICOPTER,
  findStockFrame,
  FRAME_CLASS,
  FRAME_CLASS_NAMES,
  noOutput,
  ring,
  servoFault,
  type Board,
  type BoardFault,
  type BoardMotor,
  type StockMotor,
} from '../../../core/firmware/index.ts';
import { LAYER_HEIGHT } from '../frame-of-mixer.ts';
import type { ParameterFile } from '../parameter-file.ts';
import { CHANGEABLE_MATRIX } from './read-script.ts';

const OTHER_CLASSES: Record<number, string> = {
  6: 'a helicopter',
  8: 'a single copter',
  9: 'a coaxial copter with vanes',
  10: 'a bicopter or a tailsitter',
  11: 'a tandem helicopter',
  13: 'a quad helicopter',
};
const ROVER_CLASSES = ['no frame', 'a rover', 'a boat', 'a balance bot'];
const FRAME_TYPE = { x: 1, reversedPlus: 6 };

/** A scripted frame's parameters hold no geometry, so `script` is what its Lua file was read to. */
export function readArdupilotParameters(file: ParameterFile, script: Board | null): Board {
  const assumptions: string[] = [];
  const problems = [...file.problems];
  const prefix = frameParameterPrefix(file, assumptions);
  const frameClass = file.integer(`${prefix}FRAME_CLASS`) ?? (prefix ? 1 : undefined);
  if (frameClass === undefined) {
    throw new InputError(
      'these ArduPilot parameters have no FRAME_CLASS, so they name no frame; save the full parameter list from the vehicle',
    );
  }
  if (frameClass === 0)
    throw new InputError(`${prefix}FRAME_CLASS is 0: no frame has been chosen, and ArduPilot will not arm`);

  let motors: BoardMotor[];
  const scripted = frameClass >= FRAME_CLASS.script && frameClass <= FRAME_CLASS.changeableScript;
  if (scripted) {
    if (!script) {
      throw new InputError(
        `${prefix}FRAME_CLASS ${frameClass} is a scripted frame: its geometry is in a Lua script in APM/scripts on the memory card, not in the parameters; give that script too, or in their place`,
      );
    }
    if (file.get('SCR_ENABLE') === 0)
      problems.push('SCR_ENABLE is 0, so the script never runs and ArduPilot will not arm.');
    const flatClass = script.format === CHANGEABLE_MATRIX ? FRAME_CLASS.changeableScript : FRAME_CLASS.script;
    if (frameClass !== (script.toScale ? FRAME_CLASS.sixAxis : flatClass)) {
      problems.push(
        `${prefix}FRAME_CLASS ${frameClass} is not the class that this script sets up, so ArduPilot will not arm.`,
      );
    }
    motors = script.motors;
    assumptions.push(...script.assumptions);
    problems.push(...script.problems);
  } else {
    if (script)
      problems.push(`${prefix}FRAME_CLASS is ${frameClass}, so ArduPilot flies its stock frame and not the script.`);
    const type = file.integer(`${prefix}FRAME_TYPE`);
    if (frameClass === FRAME_CLASS.tricopter) motors = tricopterMotors(file, type === FRAME_TYPE.reversedPlus);
    else {
      if (type === undefined)
        assumptions.push(`${prefix}FRAME_TYPE is absent, so the firmware's default is taken: 1, the X layout.`);
      motors = stockMotors(frameClass, type ?? FRAME_TYPE.x, prefix, assumptions, problems);
    }
  }

  const motorParameter = (name: string): string => (prefix ? `Q_M_${name}` : `MOT_${name}`);
  const hover = file.get(motorParameter('THST_HOVER')) ?? 0;
  const cellsInSeries = Math.round((file.get(motorParameter('BAT_VOLT_MAX')) ?? 0) / 4.2);
  const capacity = file.capacity('BATT_CAPACITY', problems);
  const battery = cellsInSeries > 0 && capacity > 0 ? { cellsInSeries, capacityAh: capacity / 1000 } : undefined;
  if (battery)
    assumptions.push(`Battery: ${cellsInSeries} cells, from ${motorParameter('BAT_VOLT_MAX')} at 4.2 V a cell.`);
  return {
    target: 'ardupilot',
    format: 'ArduPilot parameters',
    motors: motors.map((motor) => ({ ...motor, output: outputOf(file, motor.number) })),
    parameters: prefix ? {} : file.numbers(),
    faults: wiringFaults(file, motors),
    toScale: scripted && script !== null && script.toScale,
    hover: hover > 0.01 && hover < 1 ? { share: hover, source: motorParameter('THST_HOVER') } : undefined,
    battery,
    assumptions,
    problems,
  };
}

/** Rover and Plane reuse Copter's names for other things. */
function frameParameterPrefix(file: ParameterFile, assumptions: string[]): '' | 'Q_' {
  if (file.has(/^(CRUISE_(SPEED|THROTTLE)$|ATC_(STR|SPEED|BAL)_|SAIL_)/)) {
    const frameClass = file.integer('FRAME_CLASS');
    const meaning =
      frameClass === undefined
        ? ''
        : `, where FRAME_CLASS ${frameClass} means ${ROVER_CLASSES[frameClass] ?? 'a ground vehicle'}`;
    throw new InputError(`these are parameters of ArduPilot Rover${meaning}; it is no multirotor`);
  }
  if (!file.has(/^Q_(ENABLE|FRAME_CLASS|FRAME_TYPE)$/)) return '';
  if (file.get('Q_ENABLE') === 0) throw new InputError('these are parameters of a fixed wing: Q_ENABLE is 0');
  assumptions.push(
    'This is a QuadPlane. Only its lift rotors are read, held upright; the wing and the forward motor are left out.',
  );
  return 'Q_';
}

function stockMotors(
  frameClass: number,
  type: number,
  prefix: string,
  assumptions: string[],
  problems: string[],
): BoardMotor[] {
  const frame = findStockFrame(frameClass, type);
  if (!frame) {
    const className = FRAME_CLASS_NAMES[frameClass];
    throw new InputError(
      className
        ? `${prefix}FRAME_TYPE ${type} is no layout of the class ${className} in ArduPilot 4.6; that release would not arm, and a later one may have added it`
        : `${prefix}FRAME_CLASS ${frameClass} is ${OTHER_CLASSES[frameClass] ?? 'not known in ArduPilot 4.6'}; it is no multirotor that can be read`,
    );
  }
  assumptions.push(
    `Layout: ArduPilot's stock frame ${frame.name}, with its nominal angles and the centre of mass where it expects it.`,
  );
  const cantedTail = frame.motors.some(({ spin, factors }) => spin === null && factors[3] !== 0);
  const yawless = frame.motors.every(({ factors }) => factors[3] === 0);
  if (cantedTail)
    assumptions.push('The two tail rotors yaw by their cant, of which the frame gives only the sense: 30° is taken.');
  if (yawless) problems.push(`${frame.name} leaves yaw to control surfaces, and only Plane accepts it.`);
  const size = Math.max(...frame.motors.map(({ x, y }) => Math.hypot(x, y)));
  return frame.motors.map((motor, index) => {
    const { x, y, layer, spin, testOrder, factors } = motor;
    const position: Vec3 = [x / size, y / size, layer ? (layer === 'top' ? -LAYER_HEIGHT : LAYER_HEIGHT) : 0];
    return { number: index + 1, position, spin, testOrder, factors, ...(cantedTail && x < 0 && tailRotor(motor)) };
  });
}

/** The table puts both tail rotors on the centre line. One that pushes the tail left turns the nose right. */
function tailRotor({ x, testOrder, factors }: StockMotor): Partial<BoardMotor> {
  const cant = radians(30);
  return {
    position: [x, testOrder === 2 ? 0.35 : -0.35, 0],
    axis: [0, -Math.sign(factors[3]) * Math.sin(cant), -Math.cos(cant)],
  };
}

function tricopterMotors(file: ParameterFile, servoInFront: boolean): BoardMotor[] {
  const [right, tail, left] = ring(3, 60);
  const limitRad = radians(clamp(file.get('MOT_YAW_SV_ANGLE') ?? file.get('Q_M_YAW_SV_ANGLE') ?? 30, 5, 80));
  const sense = servoInFront ? -1 : 1;
  return [right, left, tail].map(({ x, y }, index) => {
    const [throttle, roll, pitch] = ARDUPILOT_TRICOPTER.factors[index];
    return {
      number: ARDUPILOT_TRICOPTER.motorNumbers[index],
      position: [sense * x, y, 0],
      spin: null,
      testOrder: ARDUPILOT_TRICOPTER.testOrder[index],
      factors: [throttle, roll, sense * pitch, 0],
      servo: index === 2 ? { towards: [0, 1, 0], limitRad } : undefined,
    };
  });
}

/** A tricopter's servo goes by this motor's function. */
const TAIL_SERVO = 7;

/** A function that no output has goes to the output of its own number, so it is lost only where the file lists that one. */
function wiringFaults(file: ParameterFile, motors: readonly BoardMotor[]): BoardFault[] {
  const isLost = (motor: number): boolean => !outputOf(file, motor) && file.get(`SERVO${motor}_FUNCTION`) !== undefined;
  const numbers = motors.map(({ number }) => number);
  const listsMotors = numbers.some((motor) => outputOf(file, motor));
  const unlisted = numbers.filter((motor) => listsMotors && !outputOf(file, motor) && !isLost(motor));
  return [
    ...noOutput(numbers.filter(isLost)),
    ...noOutput(unlisted, 'caution'),
    ...(motors.some(({ servo }) => servo) && isLost(TAIL_SERVO) ? [servoFault('no-output')] : []),
  ];
}

/** `SERVOn_FUNCTION` is 33 to 40 for motors 1 to 8, 82 to 85 for 9 to 12, and from 160 beyond. */
export const motorFunction = (motor: number): number => motor + (motor <= 8 ? 32 : motor <= 12 ? 73 : 147);

function outputOf(file: ParameterFile, motor: number): string | undefined {
  const code = motorFunction(motor);
  return file
    .names()
    .find((name) => /^SERVO\d+_FUNCTION$/.test(name) && file.get(name) === code)
    ?.replace('_FUNCTION', '');
}
