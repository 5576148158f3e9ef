import { createSocket } from 'node:dgram';
import { isIPv6 } from 'node:net';
import type { Airfield } from '../core/simulation/index.ts';
import { listening, LOOPBACK, type Bridge, type BridgeOptions } from './bridge.ts';

/** A packet's first number says how many pulses follow its rate and its frame number. */
const PULSES_BY_MAGIC: Partial<Record<number, number>> = { 18458: 16, 29569: 32 };
const HEADER_BYTES = 8;
const LEAST_RATE_HZ = 50;

const list = (values: Float64Array): string => `[${values.join(',')}]`;

/** ArduPilot's parser searches for the keys' names, so the text is compact and has no others. */
function stateText({ time, instruments, stepper }: Airfield): string {
  const { state, plant } = stepper;
  const imu = `{"gyro":${list(instruments.gyro_B)},"accel_body":${list(instruments.specificForce_B)}}`;
  const motion = `"position":${list(instruments.place_W)},"quaternion":${list(state.attitude)},"velocity":${list(state.velocity_W)}`;
  const battery = plant.bus ? `,"battery":{"voltage":${plant.bus.voltage},"current":${plant.bus.current}}` : '';
  return `\n{"timestamp":${time},"imu":${imu},${motion}${battery}}\n`;
}

/** ArduPilot's JSON interface: pulses arrive over UDP, and each is answered with the state one step later. */
export async function ardupilotBridge(airfield: Airfield, options: BridgeOptions): Promise<Bridge> {
  const { address = LOOPBACK, port, onStep } = options;
  const socket = createSocket(isIPv6(address) ? 'udp6' : 'udp4');
  const counts = { steps: 0, malformed: 0 };
  const pulses = new Float64Array(32);
  let lastFrame = -1;
  let answer = '';
  let isOpen = true;
  const close = (): void => {
    if (isOpen) socket.close();
    isOpen = false;
  };

  socket.on('message', (packet, sender) => {
    const count = packet.length > HEADER_BYTES ? PULSES_BY_MAGIC[packet.readUInt16LE(0)] : undefined;
    if (!count || packet.length !== HEADER_BYTES + 2 * count || packet.readUInt16LE(2) < LEAST_RATE_HZ) {
      counts.malformed++;
      return;
    }
    // The same frame again is a resend, and an earlier one a firmware that has restarted.
    const frame = packet.readUInt32LE(4);
    if (frame < lastFrame) airfield.reset();
    const isNew = frame !== lastFrame;
    if (isNew) {
      lastFrame = frame;
      for (let output = 0; output < count; output++) pulses[output] = packet.readUInt16LE(HEADER_BYTES + 2 * output);
      airfield.step(pulses, packet.readUInt16LE(2));
      answer = stateText(airfield);
      counts.steps++;
    }
    socket.send(answer, sender.port, sender.address);
    if (isNew) onStep?.();
  });

  const ready = listening(socket, address, port);
  socket.bind(port, address);
  await ready.catch((error: unknown) => {
    close();
    throw error;
  });
  return { port: socket.address().port, counts, close };
}
