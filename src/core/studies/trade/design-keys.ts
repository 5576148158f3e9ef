/** Paths into a design file, such as `payloads.0.massKg`. */
import { z } from 'zod';
import { InputError } from '../../common/index.ts';
import { designSchema, type Design } from '../../design/index.ts';

/** As much of JSON Schema as a design's needs. */
interface Shape {
  type?: string;
  const?: unknown;
  properties?: Record<string, Shape>;
  additionalProperties?: Shape | boolean;
  items?: Shape | boolean;
  prefixItems?: Shape[];
  oneOf?: Shape[];
  anyOf?: Shape[];
}

let designShape: Shape | undefined;
const rootShape = (): Shape => (designShape ??= z.toJSONSchema(designSchema, { io: 'input' }) as Shape);

const childOf = (value: unknown, name: string): unknown =>
  typeof value === 'object' && value !== null && Object.hasOwn(value, name)
    ? (value as Record<string, unknown>)[name]
    : undefined;

export const valueAt = (design: Design, key: string): unknown => key.split('.').reduce<unknown>(childOf, design);

/** A copy that shares all that it does not change. */
export function withValueAt(design: Design, key: string, value: unknown): Design {
  const put = (parent: unknown, [name, ...rest]: string[]): unknown => {
    if (name === undefined) return value;
    const child = put(childOf(parent, name), rest);
    return Array.isArray(parent) ? parent.with(Number(name), child) : { ...(parent as object), [name]: child };
  };
  return put(design, key.split('.')) as Design;
}

/** The keys that may follow at this value: all that an object may have, and those that a list or a record does. */
function childrenOf(shape: Shape, value: unknown): [string, Shape][] {
  const variants = shape.oneOf ?? shape.anyOf;
  if (variants) {
    const fits = ({ properties }: Shape): boolean => properties?.kind?.const === childOf(value, 'kind');
    return childrenOf(variants.find(fits) ?? {}, value);
  }
  if (shape.properties) return Object.entries(shape.properties);
  return Object.keys(typeof value === 'object' && value ? value : {}).flatMap((name): [string, Shape][] => {
    const inner = shape.prefixItems?.[Number(name)] ?? shape.items ?? shape.additionalProperties;
    return typeof inner === 'object' ? [[name, inner]] : [];
  });
}

const isNumber = ({ type, const: fixed }: Shape): boolean =>
  (type === 'number' || type === 'integer') && fixed === undefined;

/** Throws an `InputError` that names the key, unless it is one of a number that this design has or may have. */
export function checkNumberKey(design: Design, key: string): { isWhole: boolean } {
  let [shape, value, place]: [Shape, unknown, string] = [rootShape(), design, ''];
  for (const name of key.split('.')) {
    const children = childrenOf(shape, value);
    const child = children.find(([known]) => known === name);
    if (!child) {
      const known = children.map(([each]) => each).join(', ');
      const instead = known ? `it has ${known}` : value === undefined ? 'the design has none' : 'it has no keys';
      throw new InputError(`${key}: there is no "${name}" in ${place || 'a design'}; ${instead}`);
    }
    [shape, value, place] = [child[1], childOf(value, name), place ? `${place}.${name}` : name];
  }
  if (isNumber(shape)) return { isWhole: shape.type === 'integer' };
  const within = childrenOf(shape, value).find(([, child]) => isNumber(child));
  throw new InputError(`${key}: is not a number${within ? `; try ${key}.${within[0]}` : ''}`);
}

/** Curves, and figures that say nothing of the aircraft. */
const UNLISTED = ['points', 'waypoints', 'requirements', 'sized', 'price'];

/** The keys of the numbers that the design states. */
export function statedNumberKeys(design: Design): string[] {
  const under = (shape: Shape, value: unknown, path: string[]): string[] =>
    isNumber(shape)
      ? [path.join('.')]
      : childrenOf(shape, value).flatMap(([name, child]) => {
          const inner = childOf(value, name);
          return inner === undefined || UNLISTED.includes(name) ? [] : under(child, inner, [...path, name]);
        });
  return under(rootShape(), design, []);
}
