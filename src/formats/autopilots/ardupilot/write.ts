import {
  ARDUPILOT_SPIN_RANGE,
  ardupilotAirframe,
  FRAME_CLASS,
  isFullyActuated,
  isReversible,
  limitHover,
  mixerResponse,
  roundTo,
  thrustCurve,
  type ArdupilotAirframe,
  type ExportWarning,
} from '../../../core/firmware/index.ts';
import { openCircuitVoltage } from '../../../core/propulsion/index.ts';
import { resolveVehicle, weightOf, type Vehicle } from '../../../core/vehicle/index.ts';
import { fileStem } from '../../../core/common/index.ts';
import { ardupilotSettings } from '../allocator-settings.ts';
import { writeArdupilotParameters } from '../parameter-text.ts';
import { accepted, curveNote, headerComments, NO_BATTERY, type Written } from '../written.ts';
import { writeMatrixScript, writeSixAxisScript } from './write-script.ts';

/** One of the four ways in which ArduPilot can be told of a frame. */
interface FrameSetup {
  summary: string;
  parameters: Record<string, number>;
  script?: string;
  steps?: string[];
}

/** A parameter file, with a Lua script where no stock frame will do. */
export function writeArdupilot(vehicle: Vehicle): Written {
  const airframe = accepted(ardupilotAirframe(vehicle));
  const { motorOrder, warnings } = airframe;
  const frame = frameSetup(vehicle, airframe);
  const motors = motorParameters(vehicle, airframe);
  const parameters = Object.entries({ ...frame.parameters, ...motors.parameters }).map(([name, value]) => ({
    name,
    value,
  }));
  const numbers = airframe.kind === 'tricopter' ? airframe.motorNumbers : undefined;
  const comments = headerComments(vehicle, 'ArduPilot parameters', motorOrder, numbers);
  if (airframe.kind === 'matrix' && !airframe.stock && isFullyActuated(vehicle))
    warnings.push({ code: 'six-axis-possible', severity: 'note', figures: {} });
  const stem = fileStem(vehicle.design.name);
  const files = [
    {
      name: `${stem}.param`,
      description: 'Parameters for Mission Planner or MAVProxy',
      text: writeArdupilotParameters(comments, parameters),
    },
  ];
  if (frame.script)
    files.push({
      name: `${stem}.lua`,
      description: 'Motor matrix, for APM/scripts on the memory card',
      text: frame.script,
    });
  return {
    summary: frame.summary,
    files,
    motorOrder,
    warnings: [...warnings, ...motors.warnings],
    steps: [
      `Take the propellers off. In Mission Planner, under Config, Full Parameter List, load ${stem}.param, write the parameters and reboot.`,
      ...(frame.script
        ? [
            `Copy ${stem}.lua to APM/scripts on the memory card, remove any other motor matrix from there, and reboot. Until the script has run, ArduPilot does not arm.`,
          ]
        : []),
      'The file assigns no outputs. Set each SERVOn_FUNCTION to the motor that is wired there.',
      ...(frame.steps ?? []),
      'Run the motor test, which goes by letter and not by motor number. Compare each place and spin with the check sheet, and reverse a wrong motor in its ESC or by swapping two of its wires.',
      `The file resets MOT_SPIN_MIN to ${ARDUPILOT_SPIN_RANGE[0]}, for which the thrust curve holds. Check that every motor runs smoothly there.`,
    ],
  };
}

function frameSetup(vehicle: Vehicle, airframe: ArdupilotAirframe): FrameSetup {
  if (airframe.kind === 'tricopter') {
    return {
      summary: "ArduPilot's tricopter: motors 1, 2 and 4, and the tail servo as motor 7.",
      parameters: { FRAME_CLASS: FRAME_CLASS.tricopter, FRAME_TYPE: 1, MOT_YAW_SV_ANGLE: airframe.limitDeg },
      steps: [
        `Give the tail servo's output the function 39 (Motor7), and set its end points to ${airframe.limitDeg}° either side. It moves at letter C of the motor test.`,
      ],
    };
  }
  if (airframe.kind === 'six-axis') {
    const bidirectional =
      'Set the ESCs of the reversible motors to bidirectional (3D) mode: ArduPilot sends them 1500 µs for "stopped".';
    return {
      summary: 'A Lua matrix for all six axes, with which the vehicle moves sideways without leaning.',
      parameters: { FRAME_CLASS: FRAME_CLASS.sixAxis, SCR_ENABLE: 1 },
      script: writeSixAxisScript(vehicle, airframe),
      steps: vehicle.rotors.some(isReversible) ? [bidirectional] : [],
    };
  }
  const { stock } = airframe;
  if (stock) {
    return {
      summary: `The stock frame ${stock.name}: class ${stock.frameClass}, type ${stock.frameType}. No script is needed.`,
      parameters: { FRAME_CLASS: stock.frameClass, FRAME_TYPE: stock.frameType },
    };
  }
  return {
    summary: 'A Lua motor matrix that keeps thrust, roll, pitch and yaw apart on this frame.',
    parameters: { FRAME_CLASS: FRAME_CLASS.script, SCR_ENABLE: 1 },
    script: writeMatrixScript(vehicle, airframe),
  };
}

function motorParameters(
  vehicle: Vehicle,
  { motorOrder, factors }: ArdupilotAirframe,
): { parameters: Record<string, number>; warnings: ExportWarning[] } {
  const { battery } = vehicle.powertrain;
  // ArduPilot compensates for sag, so its hover thrust is a share of what a full battery gives.
  const charged = battery
    ? resolveVehicle(vehicle.design, { batteryVoltage: openCircuitVoltage(battery, 1) })
    : vehicle;
  const [lift] = mixerResponse(
    motorOrder.map((rotor) => charged.rotors[rotor]),
    factors,
  )[0];
  const share = weightOf(vehicle) / lift;
  const curve = thrustCurve(vehicle, ARDUPILOT_SPIN_RANGE);
  const hover = limitHover((share - curve.span[0]) / (curve.span[1] - curve.span[0]), 'MOT_THST_HOVER', 0.125, 0.6875);
  const parameters = {
    MOT_SPIN_MIN: ARDUPILOT_SPIN_RANGE[0],
    MOT_SPIN_MAX: ARDUPILOT_SPIN_RANGE[1],
    MOT_THST_EXPO: curve.expo,
    MOT_THST_HOVER: hover.value,
    ...ardupilotSettings(vehicle),
    ...(battery && {
      MOT_BAT_VOLT_MAX: roundTo(openCircuitVoltage(battery, 1), 2),
      MOT_BAT_VOLT_MIN: roundTo(openCircuitVoltage(battery, 0), 2),
      BATT_CAPACITY: Math.round(battery.capacity / 3.6),
    }),
  };
  return {
    parameters,
    warnings: [...hover.warnings, curveNote('MOT_THST_EXPO', curve), ...(battery ? [] : [NO_BATTERY])],
  };
}
