import { once } from 'node:events';
import { connect } from 'node:net';
import { describe, expect, it, onTestFinished } from 'vitest';
import { ardupilotBridge } from '../../../src/sitl/ardupilot-bridge.ts';
import { CommandLink } from '../../../src/sitl/command-link.ts';
import { MavlinkCodec } from '../../../src/sitl/mavlink.ts';
import { px4Bridge } from '../../../src/sitl/px4-bridge.ts';
import { airfieldOf, bytes, hexa, pulsePacket, recording, udpClient } from './support.ts';

async function open(bridgeOf, firmware) {
  const airfield = airfieldOf(firmware);
  const bridge = await bridgeOf(airfield, { port: 0 });
  onTestFinished(() => bridge.close());
  return { airfield, bridge };
}

describe('MAVLink', () => {
  const { link, hovering } = recording('px4');
  const first = (hex) => new MavlinkCodec().decode(bytes(hex))[0];

  it('reads what a real PX4 sent', () => {
    expect(first(link.heartbeat).fields).toMatchObject({ autopilot: 12, type: 13, customMode: 6 << 16 });
    expect(first(link.version).fields).toMatchObject({ major: 1, minor: 17 });
    expect(Buffer.from(first(link.statusText).fields.text).toString()).toMatch(/^Preflight Fail/);
  });

  it('writes a frame byte for byte as PX4 did', () => {
    const frame = bytes(hovering[0]);
    const codec = new MavlinkCodec();
    for (let skipped = 0; skipped < frame[4]; skipped++) codec.encode('heartbeat', {});
    expect(codec.encode('actuators', first(hovering[0]).fields, [frame[5], frame[6]])).toEqual(frame);
  });

  it('finds every sound frame among rubbish, however the stream is cut', () => {
    const broken = bytes(hovering[1]).fill(7, 30, 31);
    const stream = Buffer.concat([Buffer.from('hello'), bytes(hovering[0]), broken, ...hovering.slice(2).map(bytes)]);
    for (const size of [1, 7, 93, 500]) {
      const codec = new MavlinkCodec();
      let found = 0;
      for (let at = 0; at < stream.length; at += size) found += codec.decode(stream.subarray(at, at + size)).length;
      expect([found, codec.malformed]).toEqual([hovering.length - 1, 2]);
    }
  });
});

describe('the PX4 bridge', () => {
  it('sends sensors unasked, then one step for each recorded answer, and counts rubbish', async () => {
    const { airfield, bridge } = await open(px4Bridge, 'px4');
    const socket = connect(bridge.port, '127.0.0.1');
    onTestFinished(() => void socket.destroy());
    const codec = new MavlinkCodec();
    const next = async () => codec.decode((await once(socket, 'data'))[0]);
    const [sensors, gps] = await next();
    expect(sensors.fields.updated).toBe(0x1bff);
    expect(sensors.fields.force[2]).toBeCloseTo(-9.81, 0);
    expect(gps.fields.latitude / 1e7).toBeCloseTo(47.3977, 3);

    const { hovering } = recording('px4');
    socket.write('rubbish');
    for (socket.write(bytes(hovering[0])); bridge.counts.steps === 0;) await next();
    const start = airfield.time;
    for (let step = 0; step < 120; step++) {
      socket.write(bytes(hovering[step % hovering.length]));
      while (bridge.counts.steps < step + 2) await next();
    }
    expect(airfield.time - start).toBeCloseTo(120 * 0.004, 9);
    expect(bridge.counts.malformed).toBe(1);
    const thrust = airfield.stepper.plant.units.reduce((total, { motor }) => total + motor.thrust, 0);
    expect(thrust / (hexa.mass * hexa.gravity)).toBeCloseTo(1, 1);
  });

  it('says so when its port is taken', async () => {
    const { airfield, bridge } = await open(px4Bridge, 'px4');
    await expect(px4Bridge(airfield, { port: bridge.port })).rejects.toThrow(/another program is using that port/);
  });
});

describe('the ArduPilot bridge', () => {
  it('steps at the rate that is asked for, repeats for a resend, and goes home on a restart', async () => {
    const { bridge } = await open(ardupilotBridge, 'ardupilot');
    const client = udpClient(bridge.port);
    const text = await client.ask(pulsePacket(0, []));
    expect(text).toMatch(/^\n\{\S+\}\n$/);
    const resting = JSON.parse(text);
    expect(resting).toMatchObject({ timestamp: 1 / 800, position: [0, 0, 0], quaternion: [1, 0, 0, 0] });
    expect(await client.ask(pulsePacket(0, []))).toBe(text);

    let state;
    for (let frame = 1; frame <= 200; frame++)
      state = JSON.parse(await client.ask(pulsePacket(frame, Array(6).fill(1850), 400)));
    expect(state.timestamp).toBeCloseTo(1 / 800 + 0.5, 9);
    expect(state.position[2]).toBeLessThan(-0.1);
    expect(state.battery.current).toBeGreaterThan(resting.battery.current + 10);
    expect(state.battery.voltage).toBeLessThan(resting.battery.voltage);

    const restarted = JSON.parse(await client.ask(pulsePacket(0, [])));
    expect(restarted.position).toEqual([0, 0, 0]);
    expect(restarted.timestamp).toBeGreaterThan(state.timestamp);
  });

  it('ignores and counts malformed packets', async () => {
    const { bridge } = await open(ardupilotBridge, 'ardupilot');
    const client = udpClient(bridge.port);
    const sound = pulsePacket(0, []);
    for (const bad of [Buffer.of(1), sound.subarray(0, 38), Buffer.alloc(40), pulsePacket(0, [], 0)]) client.send(bad);
    await client.ask(sound);
    expect(bridge.counts).toEqual({ steps: 1, malformed: 4 });
  });
});

describe('the command link', () => {
  it('commands only the sender that has the id which our process was given', async () => {
    const link = new CommandLink();
    const port = await link.open();
    onTestFinished(() => link.close());
    const heard = [];
    link.expect(42, ({ system }) => (heard.push(system), link.command(400, 1)));
    const heartbeatOf = (system) => new MavlinkCodec().encode('heartbeat', {}, [system, 1]);
    const [stranger, ours] = [udpClient(port), udpClient(port)];
    stranger.send(heartbeatOf(1));
    await ours.ask(heartbeatOf(42));
    stranger.send(heartbeatOf(42));
    await ours.ask(heartbeatOf(42));
    expect(heard).toEqual([42, 42]);
  });
});
