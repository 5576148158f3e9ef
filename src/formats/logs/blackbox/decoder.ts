import type { Cursor } from '../source.ts';

/** How one kind of frame is written, as the session's header declares it. */
export interface FrameFormat {
  names: string[];
  predictors: number[];
  encodings: number[];
}

export const ENCODING = {
  signed: 0,
  unsigned: 1,
  negative14Bit: 3,
  tag8_8svb: 6,
  tag2_3s32: 7,
  tag8_4s16: 8,
  none: 9,
  tag2_3sVariable: 10,
};
/** A group may write past the last field. */
export const SPARE_FIELDS = 8;

const signExtend = (value: number, bits: number): number => (value << (32 - bits)) >> (32 - bits);

/** Undoes the variable-length encodings. Past the end of the data it reads zeros, and the cursor shows that it did. */
export class FieldDecoder {
  readonly #cursor: Cursor;
  readonly #bytes: Buffer;

  constructor(cursor: Cursor) {
    this.#cursor = cursor;
    this.#bytes = cursor.bytes;
  }

  byte(): number {
    return this.#bytes[this.#cursor.at++] ?? 0;
  }

  /** Seven bits a byte, the lowest first. As 32 bits, so the greatest values come out negative. */
  unsigned(): number {
    let value = 0;
    for (let shift = 0; shift < 35; shift += 7) {
      const byte = this.byte();
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) break;
    }
    return value;
  }

  signed(): number {
    const zigzag = this.unsigned();
    return (zigzag >>> 1) ^ -(zigzag & 1);
  }

  /** Each field's difference from its prediction. */
  readFrame({ encodings }: FrameFormat, out: Int32Array): void {
    for (let field = 0; field < encodings.length;) {
      switch (encodings[field]) {
        case ENCODING.signed:
          out[field++] = this.signed();
          break;
        case ENCODING.unsigned:
          out[field++] = this.unsigned();
          break;
        case ENCODING.negative14Bit:
          out[field++] = -signExtend(this.unsigned(), 14);
          break;
        case ENCODING.tag8_8svb: {
          let count = 1;
          while (count < 8 && encodings[field + count] === ENCODING.tag8_8svb) count++;
          const present = count === 1 ? 1 : this.byte();
          for (let k = 0; k < count; k++) out[field++] = (present >> k) & 1 ? this.signed() : 0;
          break;
        }
        case ENCODING.tag2_3s32:
        case ENCODING.tag2_3sVariable:
          this.#readThree(out, field, encodings[field] === ENCODING.tag2_3sVariable);
          field += 3;
          break;
        case ENCODING.tag8_4s16:
          this.#readFour(out, field);
          field += 4;
          break;
        default:
          out[field++] = 0;
      }
    }
  }

  /** The first byte's top two bits choose how three values are packed. */
  #readThree(out: Int32Array, field: number, isVariable: boolean): void {
    const lead = this.byte();
    const packing = lead >> 6;
    if (packing === 3) {
      for (let k = 0; k < 3; k++) {
        const bits = 8 * (1 + ((lead >> (2 * k)) & 3));
        let value = 0;
        for (let shift = 0; shift < bits; shift += 8) value |= this.byte() << shift;
        out[field + k] = signExtend(value, bits);
      }
      return;
    }
    let word = lead;
    for (let k = 0; k < packing; k++) word = (word << 8) | this.byte();
    const places = (isVariable ? VARIABLE_PLACES : FIXED_PLACES)[packing];
    for (let k = 0; k < 3; k++) out[field + k] = signExtend(word >> places[2 * k], places[2 * k + 1]);
  }

  /** Two bits for each value say whether it takes 0, 1, 2 or 4 half-bytes. */
  #readFour(out: Int32Array, field: number): void {
    const sizes = this.byte();
    let held = -1;
    for (let k = 0; k < 4; k++) {
      const nibbles = (1 << ((sizes >> (2 * k)) & 3)) >> 1;
      let value = 0;
      for (let nibble = 0; nibble < nibbles; nibble++) {
        const byte = held < 0 ? this.byte() : -1;
        value = (value << 4) | (byte < 0 ? held : byte >> 4);
        held = byte < 0 ? -1 : byte & 0xf;
      }
      out[field + k] = nibbles > 0 ? signExtend(value, 4 * nibbles) : 0;
    }
  }
}

/** For packings of one, two and three bytes: each value's lowest bit, and its width. */
const FIXED_PLACES = [
  [4, 2, 2, 2, 0, 2],
  [8, 4, 4, 4, 0, 4],
  [16, 6, 8, 6, 0, 6],
];
const VARIABLE_PLACES = [FIXED_PLACES[0], [9, 5, 4, 5, 0, 4], [14, 8, 7, 7, 0, 7]];
