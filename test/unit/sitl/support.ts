import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { Airfield } from '../../../src/core/simulation/index.ts';
import { resolveVehicle } from '../../../src/core/vehicle/index.ts';
import { sitlSetup } from '../../../src/sitl/simulator-files.ts';
import { examples } from '../../support/odd-designs.ts';

export const hexa = resolveVehicle(examples[2]);
export const airfieldOf = (firmware, vehicle = hexa, conditions = {}) =>
  new Airfield(vehicle, sitlSetup(vehicle, firmware), conditions);

export const recording = (firmware) =>
  JSON.parse(readFileSync(new URL(`../../fixtures/sitl/${firmware}.json`, import.meta.url), 'utf8'));
export const bytes = (hex) => Buffer.from(hex, 'hex');

export const pulsePacket = (frame, pulses, rateHz = 800) =>
  Buffer.from(
    Uint16Array.of(18458, rateHz, frame, 0, ...Array.from({ length: 16 }, (_, output) => pulses[output] ?? 0)).buffer,
  );

/** ArduPilot's end of the link. */
export function udpClient(port) {
  const socket = createSocket('udp4');
  onTestFinished(() => void socket.close());
  const send = (packet) => socket.send(packet, port, '127.0.0.1');
  return {
    send,
    async ask(packet) {
      send(packet);
      return String((await once(socket, 'message'))[0]);
    },
  };
}
