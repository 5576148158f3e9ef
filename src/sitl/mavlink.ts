/** The few messages of MAVLink's common set that the bridges need, written from the protocol's description. */

const SIZES = { u8: 1, u16: 2, i16: 2, u32: 4, i32: 4, f32: 4, u64: 8 } as const;
type FieldType = keyof typeof SIZES;

/** Fields are in their order on the wire, as `type name` or `type name count`. Those after the last that we use are left out. */
// prettier-ignore
const MESSAGES = {
  heartbeat: [0, 50, 'u32 customMode, u8 type, u8 autopilot, u8 baseMode, u8 status, u8 version'],
  // PX4 takes an integer's own bytes where the protocol has a float.
  setInteger: [23, 168, 'i32 value, u8 system, u8 component, u8 id 16, u8 type'],
  localPosition: [32, 185, 'u32 timeMs, f32 position 3, f32 velocity 3'],
  command: [76, 152, 'f32 parameters 7, u16 command, u8 system, u8 component, u8 confirmation'],
  setAttitude: [82, 49, 'u32 timeMs, f32 attitude 4, f32 rates 3, f32 thrust, u8 system, u8 component, u8 mask'],
  attitudeTarget: [83, 22, 'u32 timeMs, f32 attitude 4, f32 rates 3, f32 thrust'],
  setPosition: [84, 143, 'u32 timeMs, f32 position 3, f32 velocity 3, f32 acceleration 3, f32 yaw, f32 yawRate, u16 mask, u8 system, u8 component, u8 frame'],
  actuators: [93, 47, 'u64 timeUs, u64 flags, f32 controls 16, u8 mode'],
  sensors: [107, 108, 'u64 timeUs, f32 force 3, f32 gyro 3, f32 field 3, f32 pressureHpa, f32 pitotHpa, f32 altitude, f32 temperatureC, u32 updated'],
  gps: [113, 124, 'u64 timeUs, i32 latitude, i32 longitude, i32 altitudeMm, u16 accuracyCm 2, u16 speedCm, i16 velocityCm 3, u16 course, u8 fix, u8 satellites'],
  version: [148, 178, 'u64 capabilities, u64 uid, u8 release, u8 patch, u8 minor, u8 major'],
  statusText: [253, 83, 'u8 severity, u8 text 50, u16 id, u8 chunk'],
} as const satisfies Record<string, [id: number, crcExtra: number, fields: string]>;

export type MessageName = keyof typeof MESSAGES;
type FieldOf<Text> = Text extends `${string} ${infer Name} ${string}`
  ? Record<Name, ArrayLike<number>>
  : Text extends `${string} ${infer Name}`
    ? Record<Name, number>
    : never;
type FieldsOf<Text> = Text extends `${infer First}, ${infer Rest}` ? FieldOf<First> & FieldsOf<Rest> : FieldOf<Text>;
export type MessageFields<Name extends MessageName> = FieldsOf<(typeof MESSAGES)[Name][2]>;
export type MavlinkMessage = {
  [Name in MessageName]: { name: Name; system: number; fields: MessageFields<Name> };
}[MessageName];

function layoutOf(name: MessageName) {
  const [id, crcExtra, text] = MESSAGES[name];
  let size = 0;
  const fields = text.split(', ').map((field) => {
    const [type, key, count] = field.split(' ') as [FieldType, string, string?];
    const offset = size;
    size += SIZES[type] * Number(count ?? 1);
    return { type, key, offset, count: count ? Number(count) : null };
  });
  return { name, id, crcExtra, fields, size };
}

const LAYOUTS = (Object.keys(MESSAGES) as MessageName[]).map(layoutOf);
const BY_NAME = Object.fromEntries(LAYOUTS.map((layout) => [layout.name, layout]));
const BY_ID = new Map<number, (typeof LAYOUTS)[number]>(LAYOUTS.map((layout) => [layout.id, layout]));

const START = { v1: 0xfe, v2: 0xfd };
const HEADER = { v1: 6, v2: 10 };
const SIGNATURE_BYTES = 13;
/** The system and component of a ground station. */
const SENDER = [255, 190];

/** CRC-16/MCRF4XX of a frame without its first byte, and then of the message's own extra byte. */
function checksum(bytes: Uint8Array, from: number, to: number, extra: number): number {
  let crc = 0xffff;
  for (let at = from; at <= to; at++) {
    crc ^= at < to ? bytes[at] : extra;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ 0x8408 : crc >>> 1;
  }
  return crc;
}

function put(view: DataView, type: FieldType, at: number, value: number): void {
  if (type === 'f32') view.setFloat32(at, value, true);
  else if (type === 'u64') view.setBigUint64(at, BigInt(Math.round(value)), true);
  else if (SIZES[type] === 4) view.setUint32(at, Math.round(value), true);
  else if (SIZES[type] === 2) view.setUint16(at, Math.round(value), true);
  else view.setUint8(at, value);
}

const GETTERS: Record<FieldType, (payload: Buffer, at: number) => number> = {
  u8: (payload, at) => payload[at],
  u16: (payload, at) => payload.readUInt16LE(at),
  i16: (payload, at) => payload.readInt16LE(at),
  u32: (payload, at) => payload.readUInt32LE(at),
  i32: (payload, at) => payload.readInt32LE(at),
  f32: (payload, at) => payload.readFloatLE(at),
  u64: (payload, at) => Number(payload.readBigUInt64LE(at)),
};

/** One end of a link: it numbers what it sends, and reassembles what it gets. */
export class MavlinkCodec {
  /** Frames with a wrong checksum, and runs of bytes that are no frame. */
  malformed = 0;
  private sequence = 0;
  private pending: Buffer = Buffer.alloc(0);
  private isLost = false;

  /** A MAVLink 2 frame. Fields that are left out are 0. */
  encode<Name extends MessageName>(name: Name, values: Partial<MessageFields<Name>>, sender = SENDER): Buffer {
    const { id, crcExtra, fields, size } = BY_NAME[name];
    const frame = Buffer.allocUnsafe(HEADER.v2 + size + 2).fill(0);
    frame.set([START.v2, size, 0, 0, this.sequence++ & 0xff, ...sender, id]);
    const view = new DataView(frame.buffer, frame.byteOffset + HEADER.v2, size);
    for (const { type, key, offset, count } of fields) {
      const value = (values as Record<string, number | ArrayLike<number> | undefined>)[key] ?? 0;
      if (typeof value === 'number') put(view, type, offset, value);
      else for (let k = 0; k < (count ?? 0); k++) put(view, type, offset + k * SIZES[type], value[k] ?? 0);
    }
    frame.writeUInt16LE(checksum(frame, 1, HEADER.v2 + size, crcExtra), HEADER.v2 + size);
    return frame;
  }

  /** The known messages that these bytes complete, in version 1 or 2. */
  decode(chunk: Buffer): MavlinkMessage[] {
    const bytes = this.pending.length > 0 ? Buffer.concat([this.pending, chunk]) : chunk;
    const messages: MavlinkMessage[] = [];
    let at = 0;
    const skipByte = (): void => {
      if (!this.isLost) this.malformed++;
      this.isLost = true;
      at++;
    };
    while (at < bytes.length) {
      const isNew = bytes[at] === START.v2;
      if (!isNew && bytes[at] !== START.v1) {
        skipByte();
        continue;
      }
      const from = at + (isNew ? HEADER.v2 : HEADER.v1);
      if (from > bytes.length) break;
      const layout = BY_ID.get(isNew ? bytes.readUIntLE(at + 7, 3) : bytes[at + 5]);
      // A message that we do not know cannot be checked, so amid rubbish its length is not to be trusted.
      if ((!layout && this.isLost) || (isNew && bytes[at + 2] > 1)) {
        skipByte();
        continue;
      }
      const to = from + bytes[at + 1];
      const end = to + 2 + (isNew ? bytes[at + 2] * SIGNATURE_BYTES : 0);
      if (end > bytes.length) break;
      if (layout && checksum(bytes, at + 1, to, layout.crcExtra) !== bytes.readUInt16LE(to)) {
        skipByte();
        continue;
      }
      if (layout) {
        // Version 2 drops the zeros at the end.
        const payload = Buffer.alloc(layout.size);
        bytes.copy(payload, 0, from, to);
        const fields: Record<string, number | number[]> = {};
        for (const { type, key, offset, count } of layout.fields) {
          const item = (_: unknown, k: number): number => GETTERS[type](payload, offset + k * SIZES[type]);
          fields[key] = count ? Array.from({ length: count }, item) : item(null, 0);
        }
        messages.push({ name: layout.name, system: bytes[at + (isNew ? 5 : 3)], fields } as MavlinkMessage);
      }
      this.isLost = false;
      at = end;
    }
    this.pending = bytes.subarray(at);
    return messages;
  }
}
