import { createSocket } from 'node:dgram';
import { listening, LOOPBACK } from './bridge.ts';
import { MavlinkCodec, type MavlinkMessage, type MessageFields } from './mavlink.ts';

type Outgoing = 'heartbeat' | 'command' | 'setInteger' | 'setAttitude' | 'setPosition';
const AUTOPILOT_COMPONENT = 1;

/**
 * The one way by which Rotorsmith commands anything. It listens on a loopback port that the system picks and that only
 * the process which we start is told of. It never speaks first, and answers only the sender that has that process's id.
 */
export class CommandLink {
  private readonly socket = createSocket('udp4');
  private readonly codec = new MavlinkCodec();
  private system = 0;
  private peerPort: number | null = null;

  /** Resolves to the port. */
  async open(): Promise<number> {
    const ready = listening(this.socket, LOOPBACK, 0);
    this.socket.bind(0, LOOPBACK);
    await ready;
    return this.socket.address().port;
  }

  get malformed(): number {
    return this.codec.malformed;
  }

  expect(system: number, hear: (message: MavlinkMessage) => void): void {
    this.system = system;
    this.socket.on('message', (packet, { address, port }) => {
      if (address !== LOOPBACK || port !== (this.peerPort ?? port)) return;
      for (const message of this.codec.decode(packet)) {
        if (message.system !== system) continue;
        this.peerPort = port;
        hear(message);
      }
    });
  }

  send<Name extends Outgoing>(name: Name, fields: Partial<MessageFields<Name>>): void {
    if (this.peerPort === null) return;
    const addressed = { ...fields, system: this.system, component: AUTOPILOT_COMPONENT };
    this.socket.send(this.codec.encode(name, addressed), this.peerPort, LOOPBACK);
  }

  command(command: number, ...parameters: number[]): void {
    this.send('command', { command, parameters });
  }

  close(): void {
    this.peerPort = null;
    this.socket.close();
  }
}
