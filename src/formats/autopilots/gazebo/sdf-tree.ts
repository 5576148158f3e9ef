import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { InputError } from '../../../core/common/index.ts';
import { decimal, excerpt } from '../text-file.ts';

/** An element: its attributes under `@`, its text under `#text`, and a list of elements for each child's name. */
export type Element = Record<string, unknown>;

const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: '@',
  parseTagValue: false,
  processEntities: false,
  alwaysCreateTextNode: true,
  maxNestedTags: 50,
  isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
});

export function parseXml(text: string): Element {
  const valid = XMLValidator.validate(text.trimStart());
  if (valid !== true)
    throw new InputError(`line ${valid.err.line}: this is not well-formed XML: ${valid.err.msg.slice(0, 200)}`);
  try {
    return parser.parse(text);
  } catch (error) {
    throw new InputError(`the XML cannot be read: ${error instanceof Error ? error.message.slice(0, 200) : ''}`);
  }
}

/** The first model of an SDF file. */
export function parseModel(text: string): Element {
  const root = parseXml(text);
  const model = child(child(root, 'sdf'), 'model') ?? child(child(child(root, 'sdf'), 'world'), 'model');
  if (!model) throw new InputError('the SDF file holds no <model>');
  return model;
}

export function children(element: Element | undefined, name: string): Element[] {
  const found = element?.[name];
  return Array.isArray(found) ? found : [];
}

export const child = (element: Element | undefined, name: string): Element | undefined => children(element, name)[0];
export const attribute = (element: Element | undefined, name: string): string => String(element?.[`@${name}`] ?? '');
export const textOf = (element: Element | undefined, name: string): string =>
  String(child(element, name)?.['#text'] ?? '').trim();

/** The numbers in a child element; none when it is absent or empty. */
export function numbersOf(element: Element | undefined, name: string, ...lengths: number[]): number[] {
  const text = textOf(element, name);
  if (text === '') return [];
  const values = text.split(/\s+/).map(decimal);
  if (lengths.includes(values.length) && values.every((value) => value !== null)) return values;
  throw new InputError(
    `<${name}> must hold ${lengths[0] === 1 ? 'a number' : `${lengths[0]} numbers`}, not ${excerpt(text)}`,
  );
}

export const numberOf = (element: Element | undefined, name: string, fallback: number): number =>
  numbersOf(element, name, 1)[0] ?? fallback;
