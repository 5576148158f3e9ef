import { randomInt } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../core/common/index.ts';
import type { Airfield } from '../core/simulation/index.ts';
import type { TextFile } from '../formats/autopilots/text-file.ts';
import { ardupilotBridge } from './ardupilot-bridge.ts';
import { LOOPBACK, type Bridge } from './bridge.ts';
import { px4Bridge } from './px4-bridge.ts';
import { ardupilotArguments, autostartOf, simulatorFiles, USUAL_PORTS } from './simulator-files.ts';

/** A scratch folder that is ready for the program, and the bridge that waits for it. */
export interface Launch {
  bridge: Bridge;
  args: string[];
  env: NodeJS.ProcessEnv;
  /** The MAVLink system id that this process alone is given. */
  system: number;
}

interface Site {
  program: string;
  folder: string;
  /** Where the firmware is to send its MAVLink. */
  linkPort: number;
  onStep: () => void;
}

/** Drawn afresh, so that a flight keeps clear of the user's own simulators and of a vehicle's usual id, 1. */
const anyInstance = (): number => randomInt(20, 200);
const PORT_ATTEMPTS = 5;

function writeAll(folder: string, files: readonly TextFile[]): void {
  for (const { name, text } of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** There is no radio, and no ground station but us. */
const ARDUPILOT_ALONE = { FS_THR_ENABLE: 0, SERIAL1_PROTOCOL: -1, SERIAL2_PROTOCOL: -1 };

async function launchArdupilot(airfield: Airfield, { folder, linkPort, onStep }: Site): Promise<Launch> {
  const files = simulatorFiles(airfield.vehicle, airfield.setup, ARDUPILOT_ALONE);
  writeAll(folder, files);
  const bridge = await ardupilotBridge(airfield, { port: 0, onStep });
  const instance = anyInstance();
  const args = [
    ...['--instance', String(instance), '--sysid', String(instance), '--speedup', '100'],
    ...ardupilotArguments(airfield.vehicle, files, LOOPBACK, bridge.port),
    ...['--serial0', `udpclient:${LOOPBACK}:${linkPort}`],
  ];
  return { bridge, args, env: {}, system: instance };
}

/** One estimator for our one set of sensors, and an ordinary log from arming on. */
const PX4_ALONE = { EKF2_MULTI_IMU: 0, SENS_IMU_MODE: 1, IMU_GYRO_FFT_EN: 0, SDLOG_MODE: 0, SDLOG_PROFILE: 1 };

async function launchPx4(airfield: Airfield, { program, folder, linkPort, onStep }: Site): Promise<Launch> {
  const scripts = join(dirname(realpathSync(program)), '..', 'etc');
  if (!existsSync(join(scripts, 'init.d-posix', 'rcS'))) {
    throw new InputError(
      `PX4's start-up scripts are not in ${scripts}. Name the program where it was built, as in build/px4_sitl_default/bin/px4.`,
    );
  }
  const files = simulatorFiles(airfield.vehicle, airfield.setup, PX4_ALONE);
  cpSync(scripts, join(folder, 'etc'), { recursive: true, dereference: true });
  writeAll(join(folder, 'etc', 'init.d-posix'), [
    { name: `airframes/${files[0].name}`, text: files[0].text },
    // In place of PX4's usual links, which would reach a ground station of the user's.
    {
      name: 'px4-rc.mavlink',
      text: `mavlink start -u $((18570+px4_instance)) -o ${linkPort} -t ${LOOPBACK} -r 4000000 -m minimal\n`,
    },
  ]);
  for (let attempt = 1; ; attempt++) {
    const instance = anyInstance();
    try {
      const bridge = await px4Bridge(airfield, { port: USUAL_PORTS.px4 + instance, onStep });
      const env = { PX4_SYS_AUTOSTART: autostartOf(files), PX4_SIM_HOST_ADDR: LOOPBACK };
      return { bridge, args: ['-d', '-i', String(instance), '-w', folder], env, system: instance + 1 };
    } catch (error) {
      if (attempt === PORT_ATTEMPTS) throw error;
    }
  }
}

export const LAUNCHERS = { ardupilot: launchArdupilot, px4: launchPx4 };
