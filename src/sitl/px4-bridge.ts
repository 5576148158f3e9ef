import { createServer, type AddressInfo, type Socket } from 'node:net';
import { degrees } from '../core/math/index.ts';
import type { Airfield } from '../core/simulation/index.ts';
import { listening, LOOPBACK, type Bridge, type BridgeOptions } from './bridge.ts';
import { MavlinkCodec } from './mavlink.ts';

export const ARMED_FLAG = 128;
/** Which sensors a message renews: the accelerometer and the gyro, or the compass and the barometer too. */
const UPDATED = { inertial: 0x3f, all: 0x1bff };
/** In steps. */
const EVERY = { slowSensors: 5, gps: 25 };
/** How long an answer is waited for, while PX4 boots and while it is disarmed [ms]. In flight the wait has no end. */
const WAIT_MS = { booting: 4, disarmed: 200 };
/** A paced flight that has fallen further behind the wall clock does not hurry to catch up [ms]. */
const MOST_LAG_MS = 100;

function sensorFrames({ time, instruments }: Airfield, codec: MavlinkCodec, step: number): Buffer {
  const timeUs = 1e6 * time;
  const { pressurePa, temperatureC } = instruments.barometer();
  const sensors = codec.encode('sensors', {
    timeUs,
    force: instruments.specificForce_B,
    gyro: instruments.gyro_B,
    field: instruments.compass(),
    pressureHpa: pressurePa / 100,
    altitude: instruments.elevation - instruments.place_W[2],
    temperatureC,
    updated: step % EVERY.slowSensors === 0 ? UPDATED.all : UPDATED.inertial,
  });
  if (step % EVERY.gps !== 0) return sensors;
  const { latitudeDeg, longitudeDeg, altitudeM, velocity_W } = instruments.satelliteFix();
  const gps = codec.encode('gps', {
    timeUs,
    latitude: 1e7 * latitudeDeg,
    longitude: 1e7 * longitudeDeg,
    altitudeMm: 1000 * altitudeM,
    accuracyCm: [30, 40],
    speedCm: 100 * Math.hypot(velocity_W[0], velocity_W[1]),
    velocityCm: velocity_W.map((part) => 100 * part),
    course: Math.floor(100 * (degrees(Math.atan2(velocity_W[1], velocity_W[0])) + 360)) % 36000,
    fix: 3,
    satellites: 14,
  });
  return Buffer.concat([sensors, gps]);
}

function serve(socket: Socket, airfield: Airfield, counts: Bridge['counts'], options: BridgeOptions): void {
  const codec = new MavlinkCodec();
  let controls: ArrayLike<number> = [];
  let wait: number | null = WAIT_MS.booting;
  let timer: NodeJS.Timeout | undefined;
  let isDue = false;
  let sent = 0;
  let dueAt = performance.now();

  function step(): void {
    clearTimeout(timer);
    isDue = false;
    if (socket.destroyed) return;
    if (!socket.writableNeedDrain) {
      airfield.step(controls);
      socket.write(sensorFrames(airfield, codec, sent++));
    }
    if (wait !== null) timer = setTimeout(step, wait);
  }

  socket.setNoDelay();
  socket.on('error', () => socket.destroy());
  socket.on('close', () => clearTimeout(timer));
  socket.on('data', (chunk: Buffer) => {
    const answers = codec.decode(chunk).flatMap((message) => (message.name === 'actuators' ? message.fields : []));
    counts.malformed += codec.malformed;
    codec.malformed = 0;
    // Answers that arrive together count as one, so that the two ends fall back into step after the boot.
    const answer = answers.at(-1);
    if (!answer) return;
    const isArmed = (answer.mode & ARMED_FLAG) !== 0;
    // A motor that PX4 has stopped may come as NaN, which the wiring takes for no output.
    controls = isArmed ? answer.controls : [];
    wait = isArmed ? null : WAIT_MS.disarmed;
    if (isDue) return;
    const now = performance.now();
    dueAt = Math.max(dueAt + 1000 / airfield.timing.rateHz, now - MOST_LAG_MS);
    if (options.isPaced && dueAt > now + 1) {
      clearTimeout(timer);
      isDue = true;
      timer = setTimeout(step, dueAt - now);
    } else step();
    counts.steps++;
    options.onStep?.();
  });
  step();
}

/** PX4's lockstep interface: it connects over TCP, and answers each sensor message with its outputs. */
export async function px4Bridge(airfield: Airfield, options: BridgeOptions): Promise<Bridge> {
  const { address = LOOPBACK, port } = options;
  const counts = { steps: 0, malformed: 0 };
  let current: Socket | undefined;
  const server = createServer((socket) => {
    // One vehicle has one firmware. The next to connect after it finds the vehicle back at home.
    if (current && !current.destroyed && !current.readableEnded) return void socket.destroy();
    if (current) airfield.reset();
    current?.destroy();
    current = socket;
    serve(socket, airfield, counts, options);
  });
  const ready = listening(server, address, port);
  server.listen(port, address);
  await ready;
  return {
    port: (server.address() as AddressInfo).port,
    counts,
    close() {
      current?.destroy();
      server.close();
    },
  };
}
