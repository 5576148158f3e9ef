import type { Design } from './schema.ts';

const LINE_LENGTH = 120;

/** A design as its file: JSON in which a short list or object stays on one line, so that it reads and diffs well. */
export const designFileText = (design: Design): string => `${layOut(JSON.parse(JSON.stringify(design)), '')}\n`;

function layOut(value: unknown, indent: string): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const entries = Object.entries(value).map(
    ([key, entry]) => `${isList ? '' : `${JSON.stringify(key)}: `}${layOut(entry, inner)}`,
  );
  const line = isList ? `[${entries.join(', ')}]` : entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}';
  if (inner.length + line.length <= LINE_LENGTH && !line.includes('\n')) return line;
  return `${isList ? '[' : '{'}\n${inner}${entries.join(`,\n${inner}`)}\n${indent}${isList ? ']' : '}'}`;
}
