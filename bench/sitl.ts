import { createSocket } from 'node:dgram';
import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { parseDesign } from '../src/core/design/index.ts';
import { Airfield, SITL_FIRMWARES, type SitlFirmware } from '../src/core/simulation/index.ts';
import { resolveVehicle } from '../src/core/vehicle/index.ts';
import { shippedPath } from '../src/service/paths.ts';
import { ardupilotBridge } from '../src/sitl/ardupilot-bridge.ts';
import { LOOPBACK } from '../src/sitl/bridge.ts';
import { MavlinkCodec } from '../src/sitl/mavlink.ts';
import { ARMED_FLAG, px4Bridge } from '../src/sitl/px4-bridge.ts';
import { sitlSetup } from '../src/sitl/simulator-files.ts';
import { withinBudget, type Benchmark } from './measure.ts';

const STEPS_A_SECOND = 8000;
const BATCH = 2000;
const BATCHES = 7;

/** Each stands in for a firmware that holds its motors at 60 %, and calls `answered` after each step. It returns how to end. */
const CLIENTS: Record<SitlFirmware, (airfield: Airfield, answered: () => void) => Promise<() => void>> = {
  async ardupilot(airfield, answered) {
    const bridge = await ardupilotBridge(airfield, { port: 0 });
    const socket = createSocket('udp4');
    const packet = Uint16Array.of(18458, 800, 0, 0, ...Array<number>(16).fill(1600));
    const ask = (): void => (packet[2]++, socket.send(packet, bridge.port, LOOPBACK));
    socket.on('message', () => (answered(), ask()));
    ask();
    return () => (socket.close(), bridge.close());
  },
  async px4(airfield, answered) {
    const bridge = await px4Bridge(airfield, { port: 0 });
    const frame = new MavlinkCodec().encode('actuators', { controls: Array(16).fill(0.6), mode: ARMED_FLAG });
    const socket = connect({ port: bridge.port, host: LOOPBACK, noDelay: true });
    socket.on('data', () => (answered(), socket.write(frame)));
    return () => (socket.destroy(), bridge.close());
  },
};

/** The fastest batch, with the other end's share of the work in the same thread. */
async function secondsPerStep(firmware: SitlFirmware): Promise<number> {
  const design = parseDesign(JSON.parse(readFileSync(shippedPath('examples/3-camera-hexa.json'), 'utf8')));
  const vehicle = resolveVehicle(design);
  const { promise, resolve } = Promise.withResolvers<null>();
  const times: number[] = [];
  let steps = 0;
  const end = await CLIENTS[firmware](new Airfield(vehicle, sitlSetup(vehicle, firmware)), () => {
    if (steps++ % BATCH === 0 && times.push(performance.now()) > BATCHES) resolve(null);
  });
  await promise;
  end();
  return Math.min(...times.slice(1).map((time, batch) => time - times[batch])) / 1000 / BATCH;
}

export const sitlBenchmarks: Benchmark[] = SITL_FIRMWARES.map((firmware) => ({
  id: `sitl-${firmware}`,
  run: async () => [
    withinBudget(
      `A step of the ${firmware} bridge over loopback, electric hexacopter`,
      await secondsPerStep(firmware),
      `${STEPS_A_SECOND} steps a second`,
      1 / STEPS_A_SECOND,
    ),
  ],
}));
