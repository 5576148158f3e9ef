import {
  ARDUPILOT_TRICOPTER,
  FRAME_CLASS,
  isAtLeast,
  setupOf,
  type ArdupilotSetup,
} from '../../../core/firmware/index.ts';
import type { Vehicle } from '../../../core/vehicle/index.ts';
import { fileStem, listOf, type Warning } from '../../../core/common/index.ts';
import { floats, writeArdupilotParameters, type Parameter } from '../parameter-text.ts';
import { accepted, GAINS_STEP, headerComments, keepsAxesApart, type Written } from '../written.ts';
import { writeMatrixScript, writeSixAxisScript } from './write-script.ts';

/** One of the four ways in which ArduPilot can be told of a frame. */
interface FrameSetup {
  summary: string;
  parameters: Record<string, number>;
  script?: string;
  steps?: string[];
}

/** A parameter file, with a Lua script where no stock frame will do. */
export function writeArdupilot(vehicle: Vehicle, gains: readonly Parameter[] = []): Written {
  const { setup, warnings } = accepted(setupOf(vehicle, 'ardupilot'));
  const frame = frameSetup(vehicle, setup, warnings);
  const parameters = [
    ...floats({ ...frame.parameters, ...motorParameters(setup), ...leanParameters(setup) }),
    ...gains,
  ];
  const tricopter = setup.frame.kind === 'tricopter';
  const comments = headerComments(
    vehicle,
    'ArduPilot parameters',
    setup,
    tricopter ? ARDUPILOT_TRICOPTER.motorNumbers : undefined,
  );
  // ArduPilot shows a parameter only once it has booted with whatever owns it, and a ground station skips the others.
  const late = [...(tricopter ? ['MOT_YAW_SV_ANGLE'] : []), ...(setup.battery ? ['BATT_CAPACITY'] : [])];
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
    motorOrder: setup.motorOrder,
    warnings: [...warnings],
    steps: [
      `Take the propellers off. In Mission Planner, under Config, Full Parameter List, load ${stem}.param, write the parameters and reboot.`,
      ...(setup.battery
        ? [
            'Set BATT_MONITOR for your power module, and reboot. The thrust is compensated for the voltage that it measures.',
          ]
        : []),
      ...(late.length > 0
        ? [`Load ${stem}.param a second time: ${listOf(late)} can be set only after that reboot.`]
        : []),
      ...(frame.script
        ? [
            `Copy ${stem}.lua to APM/scripts on the memory card, remove any other motor matrix from there, and reboot. Until the script has run, ArduPilot does not arm.`,
          ]
        : []),
      'The file assigns no outputs. Set each SERVOn_FUNCTION to the motor that is wired there.',
      ...(frame.steps ?? []),
      'Run the motor test, which goes by letter and not by motor number. Compare each place and spin with the check sheet, and reverse a wrong motor in its ESC or by swapping two of its wires.',
      `The file sets MOT_SPIN_MIN to ${setup.spinRange[0]}, for which the thrust curve holds. Check that every motor runs smoothly there.`,
      ...(gains.length > 0 ? [GAINS_STEP] : []),
    ],
  };
}

function frameSetup(vehicle: Vehicle, setup: ArdupilotSetup, warnings: readonly Warning[]): FrameSetup {
  const { frame } = setup;
  if (frame.kind === 'tricopter') {
    return {
      summary: "ArduPilot's tricopter: motors 1, 2 and 4, and the tail servo as motor 7.",
      parameters: { FRAME_CLASS: FRAME_CLASS.tricopter, FRAME_TYPE: 1, MOT_YAW_SV_ANGLE: frame.limitDeg },
      steps: [
        `Give the tail servo's output the function 39 (Motor7), and set its end points to ${frame.limitDeg}° either side. It moves at letter C of the motor test.`,
      ],
    };
  }
  if (frame.kind === 'six-axis') {
    const bidirectional =
      'Set the ESCs of the reversible motors to bidirectional (3D) mode: ArduPilot sends them 1500 µs for "stopped", and MOT_SPIN_MIN does not apply to them.';
    return {
      summary: 'A Lua matrix for all six axes, with which the vehicle moves sideways without leaning.',
      parameters: { FRAME_CLASS: FRAME_CLASS.sixAxis, SCR_ENABLE: 1 },
      script: writeSixAxisScript(vehicle, setup),
      steps: frame.reversible.includes(true) ? [bidirectional] : [],
    };
  }
  const { stock } = frame;
  if (stock) {
    return {
      summary: `The stock frame ${stock.name}: class ${stock.frameClass}, type ${stock.frameType}. No script is needed.`,
      parameters: { FRAME_CLASS: stock.frameClass, FRAME_TYPE: stock.frameType },
    };
  }
  return {
    summary: `A Lua motor matrix ${keepsAxesApart(warnings)}.`,
    parameters: { FRAME_CLASS: FRAME_CLASS.script, SCR_ENABLE: 1 },
    script: writeMatrixScript(vehicle, setup),
  };
}

function motorParameters({
  spinArm,
  spinRange,
  expo,
  hoverThrottle,
  yawHeadroom,
  battery,
}: ArdupilotSetup): Record<string, number> {
  return {
    MOT_SPIN_ARM: spinArm,
    MOT_SPIN_MIN: spinRange[0],
    MOT_SPIN_MAX: spinRange[1],
    MOT_THST_EXPO: expo,
    MOT_THST_HOVER: hoverThrottle,
    MOT_YAW_HEADROOM: yawHeadroom,
    ...(battery && {
      MOT_BAT_VOLT_MAX: battery.fullV,
      MOT_BAT_VOLT_MIN: battery.emptyV,
      BATT_CAPACITY: battery.capacityMah,
    }),
  };
}

function leanParameters({ maxTiltDeg, version, versionNamed }: ArdupilotSetup): Record<string, number> {
  if (maxTiltDeg === null) return {};
  const renamed = isAtLeast(version, '4.7');
  return {
    ...(!(renamed && versionNamed) && { ANGLE_MAX: 100 * maxTiltDeg }),
    ...(renamed && { ATC_ANGLE_MAX: maxTiltDeg }),
  };
}
