/** QGroundControl's .plan. A survey or a corridor scan holds the very items that are sent to the vehicle. */
import { z } from 'zod';
import { at, InputError, label, parseWith } from '../../core/common/index.ts';
import { opensAsJson, parseJson } from '../json.ts';
import type { MissionItem, StationMission } from './mission-items.ts';

export const isPlan = (text: string): boolean => opensAsJson(text);

/** JSON has no NaN, so a parameter that is not set is null. */
const numbers = z.array(z.number().nullable()).max(7);
const simpleItem = z.object({
  command: z.int(),
  frame: z.int(),
  doJumpId: z.int().optional(),
  params: numbers,
  /** Older files keep the last three parameters here. */
  coordinate: numbers.optional(),
});
const anyItem = z.looseObject({
  type: label,
  complexItemType: label.optional(),
  TransectStyleComplexItem: z.object({ Items: z.array(z.unknown()).optional() }).optional(),
});
const planSchema = z.object({
  mission: z.object({
    firmwareType: z.number().optional(),
    hoverSpeed: z.number().optional(),
    plannedHomePosition: numbers.optional(),
    items: z.array(anyItem),
  }),
});

/** MAV_AUTOPILOT_PX4 */
const PX4 = 12;

const orNaN = (values: (number | null)[]): number[] => values.map((value) => value ?? NaN);

function itemOf(place: string, value: unknown): MissionItem {
  return at(place, () => {
    const { command, frame, doJumpId, params, coordinate = [] } = parseWith(simpleItem, value);
    const all = orNaN([...params, ...coordinate]);
    if (all.length < 7) throw new InputError(`params: must have 7 entries, not ${params.length}`);
    return { place, id: doJumpId ?? null, command, frame, params: all };
  });
}

export function readPlan(text: string): StationMission {
  const json = parseJson(text) as { fileType?: unknown; segments?: unknown };
  if (json.segments) throw new InputError('is a profile of segments, not a route of waypoints');
  if (json.fileType !== 'Plan' && !('mission' in json && 'groundStation' in json)) {
    throw new InputError('is JSON, but no QGroundControl plan: its "fileType" must be "Plan"');
  }
  const { firmwareType, hoverSpeed, plannedHomePosition, items } = parseWith(planSchema, json).mission;
  const notes: string[] = [];
  const flat = items.flatMap((item, index) => {
    const place = `item ${index + 1}`;
    if (item.type === 'SimpleItem') return itemOf(place, item);
    const [kind, inner] = [item.complexItemType ?? item.type, item.TransectStyleComplexItem?.Items];
    if (inner?.length) return inner.map((each, step) => itemOf(`${place} (${kind}), step ${step + 1}`, each));
    notes.push(
      `The ${kind} at ${place} was left out, since the file does not hold its waypoints: the route is shorter than the real one.`,
    );
    return [];
  });
  return {
    home: plannedHomePosition?.length === 3 ? orNaN(plannedHomePosition) : null,
    items: flat,
    speedMS: hoverSpeed && hoverSpeed > 0 ? hoverSpeed : undefined,
    isPx4: firmwareType === PX4,
    notes,
  };
}
