import { beforeExpo, leastSeenCommand, setupOf, type ArdupilotSetup, type Px4Setup } from '../core/firmware/index.ts';
import { AIRFIELD_PLACE, SITL_RATES_HZ, type SitlFirmware, type SitlSetup } from '../core/simulation/index.ts';
import type { Vehicle } from '../core/vehicle/index.ts';
import { exportVehicle } from '../formats/autopilots/export.ts';
import { floats, joinLines, plainNumber, writeArdupilotParameters } from '../formats/autopilots/parameter-text.ts';
import type { TextFile } from '../formats/autopilots/text-file.ts';
import { accepted } from '../formats/autopilots/written.ts';

export const USUAL_PORTS: Record<SitlFirmware, number> = { ardupilot: 9002, px4: 4560 };

const ONLY_SIMULATED = 'For the simulator only. Never load this on an aircraft.';

/** Throws an `InputError` with the reason where the firmware cannot fly the design. */
export const sitlSetup = (vehicle: Vehicle, firmware: SitlFirmware): SitlSetup =>
  accepted(setupOf(vehicle, firmware)).setup;

/** What a builder sets on the bench, and so no export holds. */
function ardupilotBench({ battery, frame }: ArdupilotSetup): Record<string, number> {
  // The simulated compasses have these offsets, and accelerometers count as calibrated only where theirs are not 0.
  const calibration = ['X', 'Y', 'Z'].flatMap((axis, index) => [
    ...['', '2', '3'].map((unit) => [`COMPASS_OFS${unit}_${axis}`, [5, 13, -18][index]]),
    ...['', '2'].map((unit) => [`INS_ACC${unit}OFFS_${axis}`, 0.001]),
    ...['', '2'].map((unit) => [`INS_ACC${unit}SCAL_${axis}`, 1.001]),
  ]);
  return {
    SIM_RATE_HZ: SITL_RATES_HZ.ardupilot,
    SIM_BARO_RND: 0,
    MOT_PWM_MIN: 1000,
    MOT_PWM_MAX: 2000,
    ...(battery && { BATT_MONITOR: 4 }),
    ...(frame.kind === 'tricopter' && { SERVO7_MIN: 1000, SERVO7_MAX: 2000 }),
    ...Object.fromEntries(calibration),
  };
}

/**
 * PX4's simulator makes up each ESC's current, as 1 A and 15 A more at full command, and no message carries ours. So the
 * failure check gets thresholds for those currents, with the export's own delay and least command.
 */
const MADE_UP = { idleA: 1, slopeA: 15 };

function px4Bench({ motorOrder, tilts, detection, version, expo }: Px4Setup): Record<string, number> {
  const functions = [...motorOrder.map((_, motor) => 101 + motor), ...tilts.map((_, servo) => 201 + servo)];
  const outputs = Object.fromEntries(functions.map((id, output) => [`PWM_MAIN_FUNC${output + 1}`, id]));
  if (!detection) return outputs;
  const { idleA, slopeA } = MADE_UP;
  const least = leastSeenCommand(detection, version, 0);
  // A dead motor is shown to PX4 by reversing its output.
  const deadCurrentA = idleA + slopeA * (1 - beforeExpo(expo, least));
  return {
    ...outputs,
    FD_ACT_MOT_C2T: slopeA,
    MOTFAIL_C2T: slopeA,
    MOTFAIL_LOW_OFF: Math.max(0, slopeA * least - deadCurrentA),
    MOTFAIL_HIGH_OFF: 2 * slopeA,
    MOTFAIL_TIME: detection.delayS,
  };
}

/**
 * The export as it stands, with what a simulator needs besides, and any `more` parameters. Names are relative to the
 * folder that ArduPilot is started in; PX4 has the one airframe script.
 */
export function simulatorFiles(vehicle: Vehicle, setup: SitlSetup, more: Record<string, number> = {}): TextFile[] {
  const { files } = exportVehicle(vehicle, setup.firmware);
  if (setup.firmware === 'ardupilot') {
    const text = writeArdupilotParameters([ONLY_SIMULATED], floats({ ...ardupilotBench(setup), ...more }));
    return [
      ...files.map(({ name, text }) => ({ name: name.endsWith('.lua') ? `scripts/${name}` : name, text })),
      { name: 'simulator.parm', text },
    ];
  }
  const lines = Object.entries({ ...px4Bench(setup), ...more }).map(
    ([name, value]) => `param set ${name} ${plainNumber(value)}`,
  );
  return files
    .filter(({ text }) => text.startsWith('#!'))
    .map(({ name, text }) => ({ name, text: text + joinLines(['', `# ${ONLY_SIMULATED}`, ...lines]) }));
}

export const autostartOf = ([script]: readonly TextFile[]): string => script.name.split('_')[0];

export function ardupilotArguments(vehicle: Vehicle, files: readonly TextFile[], host: string, port: number): string[] {
  const defaults = files.map(({ name }) => name).filter((name) => !name.endsWith('.lua'));
  const home = [AIRFIELD_PLACE.latitudeDeg, AIRFIELD_PLACE.longitudeDeg, vehicle.design.environment?.altitudeM ?? 0, 0];
  return [
    ...['--wipe', '--model', `JSON:${host}`, '--home', home.join(','), '--defaults', defaults.join(',')],
    ...(port === USUAL_PORTS.ardupilot ? [] : ['--sim-port-out', String(port)]),
  ];
}

/** How the user starts the firmware on these files. */
export function startingSteps(
  vehicle: Vehicle,
  firmware: SitlFirmware,
  files: readonly TextFile[],
  host: string,
  port: number,
): { text: string; command?: string }[] {
  if (firmware === 'ardupilot') {
    return [
      {
        text: 'In the folder with these files, start ArduCopter’s simulator program, your own build or Mission Planner’s:',
        command: `arducopter ${ardupilotArguments(vehicle, files, host, port).join(' ')}`,
      },
      { text: 'Connect a ground station to it, on TCP port 5760. It starts only then.' },
    ];
  }
  const instance = port - USUAL_PORTS.px4;
  const where = host === '127.0.0.1' ? '' : ` PX4_SIM_HOST_ADDR=${host}`;
  return [
    { text: `Copy ${files[0].name} to build/px4_sitl_default/etc/init.d-posix/airframes in your PX4 folder.` },
    {
      text: `Start PX4 there${instance < 0 || instance > 254 ? ', with this port forwarded to its own, 4560' : ''}:`,
      command: `PX4_SYS_AUTOSTART=${autostartOf(files)}${where} build/px4_sitl_default/bin/px4${instance > 0 && instance <= 254 ? ` -i ${instance}` : ''}`,
    },
    { text: 'A ground station on that computer finds it by itself, on UDP port 14550.' },
  ];
}
