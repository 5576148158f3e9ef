import { fieldSize, messageSize, type Field, type MessageDefinition } from '@foxglove/ulog';
import type { NumberType } from '../messages.ts';

export const ULOG_NUMBER_TYPES: Record<string, NumberType | undefined> = {
  bool: 'u8',
  int8_t: 'i8',
  uint8_t: 'u8',
  int16_t: 'i16',
  uint16_t: 'u16',
  int32_t: 'i32',
  uint32_t: 'u32',
  int64_t: 'i64',
  uint64_t: 'u64',
  float: 'f32',
  double: 'f64',
};

type Definitions = Map<string, MessageDefinition>;

/** Where a topic's fields lie in its messages. */
export interface TopicLayout {
  /** A message may leave out the padding at its end [bytes]. */
  leastSize: number;
  mostSize: number;
  /** By a path such as `esc[2].esc_rpm`. */
  locate(path: string): { type: NumberType; offset: number } | undefined;
}

/** Undefined when the topic's format, or one nested in it, is missing or damaged. */
export function topicLayout(topic: string, definitions: Definitions): TopicLayout | undefined {
  const definition = definitions.get(topic);
  if (!definition) return undefined;
  let mostSize: number;
  try {
    mostSize = messageSize(definition, definitions);
  } catch {
    // The library throws on an unknown type, and overflows the stack on a format that holds itself.
    return undefined;
  }
  const sizeOf = (field: Field): number => fieldSize(field, definitions) * (field.arrayLength ?? 1);
  const last = definition.fields.at(-1);
  const leastSize = mostSize - (last?.name.startsWith('_padding') ? sizeOf(last) : 0);

  function locate(fields: Field[], [step, ...rest]: string[], offset: number): ReturnType<TopicLayout['locate']> {
    const [name, index = '0'] = step.split(/[[\]]/);
    const place = fields.findIndex((field) => field.name === name);
    const field = fields[place];
    if (!field || +index >= (field.arrayLength ?? 1)) return undefined;
    const before = fields.slice(0, place).reduce((total, other) => total + sizeOf(other), 0);
    const start = offset + before + +index * fieldSize(field, definitions);
    if (rest.length > 0) return locate(definitions.get(field.type)?.fields ?? [], rest, start);
    const type = field.isComplex ? undefined : ULOG_NUMBER_TYPES[field.type];
    return type && { type, offset: start };
  }
  return { leastSize, mostSize, locate: (path) => locate(definition.fields, path.split('.'), 0) };
}
