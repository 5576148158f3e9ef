/** Runs a ground station's mission items as a multirotor's autopilot does, and notes where it goes. */
import { at, countOf, InputError, listOf, parseWith } from '../../core/common/index.ts';
import { MISSION_DEFAULTS, MOST_WAYPOINTS, waypointSchema, type Waypoint } from '../../core/flight/index.ts';
import { radians, range } from '../../core/math/index.ts';
import { offsetOnEarth, type Coordinates } from './earth.ts';
import { ALTITUDE_FRAMES, COMMAND, commandName, type MissionItem, type StationMission } from './mission-items.ts';

/** The least height of a return [m], by each firmware's default: RTL_RETURN_ALT and RTL_ALT. */
const RETURN_HEIGHT = { px4: 60, ardupilot: 15 };
/** Items run, jumps included. */
const MOST_STEPS = 200_000;
/** A loiter's circle is flown as a polygon of this many sides. */
const CIRCLE_SIDES = 16;
/** Those of DO_CHANGE_SPEED's first parameter that are not level speeds. */
const [CLIMB_SPEED, DESCENT_SPEED] = [2, 3];

type Place = Pick<Waypoint, 'northM' | 'eastM' | 'upM'>;
const HOME: Place = { northM: 0, eastM: 0, upM: 0 };

/** Null where the item leaves its place to the vehicle, with zeros or NaN. */
function coordinatesOf([latitude, longitude]: number[]): Coordinates | null {
  if (!(latitude || longitude) || Number.isNaN(latitude + longitude)) return null;
  if (Math.abs(latitude) > 90 || Math.abs(longitude) > 360) {
    throw new InputError('latitude and longitude must be in decimal degrees');
  }
  return { latitude: radians(latitude), longitude: radians(longitude) };
}

class RouteWriter {
  readonly waypoints: Waypoint[] = [];
  readonly notes = new Set<string>();
  readonly speeds: { level?: number; up?: number; down?: number };
  readonly #mission: StationMission;
  #origin: Coordinates | null;
  #seaLevel: number | null;

  constructor(mission: StationMission) {
    this.#mission = mission;
    this.#origin = mission.home && at('home', () => coordinatesOf(mission.home ?? []));
    this.#seaLevel = (this.#origin && mission.home?.[2]) || null;
    this.speeds = { level: mission.speedMS };
  }

  get here(): Place {
    return this.waypoints.at(-1) ?? HOME;
  }

  placeOf({ frame, params }: MissionItem): Place {
    const datum = ALTITUDE_FRAMES[frame];
    if (!datum) throw new InputError(`frame ${frame} is not read; give positions as latitude, longitude and altitude`);
    const coordinates = coordinatesOf(params.slice(4));
    if (coordinates && !this.#origin) {
      this.#origin = coordinates;
      this.notes.add('The file has no home, so its first position was taken for it.');
    }
    const { northM, eastM } = coordinates && this.#origin ? offsetOnEarth(this.#origin, coordinates) : this.here;
    const altitude = params[6];
    // ArduPilot takes an altitude of 0 as "stay at this height".
    if (Number.isNaN(altitude) || (altitude === 0 && !this.#mission.isPx4))
      return { northM, eastM, upM: this.here.upM };
    if (datum === 'terrain')
      this.notes.add('Heights above the terrain were flown as if the ground were level with home.');
    if (datum === 'sea' && this.#seaLevel === null) {
      this.#seaLevel = altitude - this.here.upM;
      this.notes.add("Home's height above sea level is not given, so the first such height was taken as no climb.");
    }
    return { northM, eastM, upM: Number((altitude - (datum === 'sea' ? (this.#seaLevel ?? 0) : 0)).toFixed(3)) };
  }

  /** A hold of 0 is a stop. A place that repeats the last only adds its hold. */
  goTo({ northM, eastM, upM }: Place, holdS?: number): void {
    const last = this.waypoints.at(-1);
    if (last && last.northM === northM && last.eastM === eastM && last.upM === upM) {
      if (holdS !== undefined)
        last.holdS = parseWith(waypointSchema, { ...last, holdS: (last.holdS ?? 0) + holdS }).holdS;
      return;
    }
    if (this.waypoints.length === MOST_WAYPOINTS) {
      throw new InputError(`the route passes the limit of ${MOST_WAYPOINTS} waypoints here`);
    }
    const { level: speedMS, up, down } = this.speeds;
    const climbSpeedMS = upM > this.here.upM ? up : upM < this.here.upM ? down : undefined;
    const given = Object.entries({ northM, eastM, upM, holdS, speedMS, climbSpeedMS });
    this.waypoints.push(
      parseWith(waypointSchema, Object.fromEntries(given.filter(([, value]) => value !== undefined))),
    );
  }

  /** Across at this height, and then straight down. */
  landAt({ northM, eastM }: Place): void {
    this.goTo({ northM, eastM, upM: this.here.upM }, 0);
    this.goTo({ northM, eastM, upM: 0 }, 0);
  }

  /** False for a command that does not shape the route. */
  run(item: MissionItem): boolean {
    const [first, second, third] = item.params;
    switch (item.command) {
      case COMMAND.splineWaypoint:
      case COMMAND.waypoint:
        if (item.command === COMMAND.splineWaypoint) this.notes.add('Spline waypoints were joined by straight legs.');
        this.goTo(this.placeOf(item), first > 0 ? first : undefined);
        return true;
      case COMMAND.loiterTime:
        this.goTo(this.placeOf(item), first > 0 ? first : 0);
        return true;
      case COMMAND.loiterToAltitude:
      case COMMAND.loiterUnlimited:
        this.goTo(this.placeOf(item), 0);
        return true;
      case COMMAND.loiterTurns:
        this.#circle(this.placeOf(item), first || 0, third || 0);
        return true;
      case COMMAND.takeOff:
      case COMMAND.vtolTakeOff: {
        const top = this.placeOf(item);
        this.goTo(this.here);
        this.goTo({ ...this.here, upM: top.upM }, 0);
        // ArduPilot ignores a take-off's position, and PX4 flies there once it has climbed.
        if (this.#mission.isPx4) this.goTo(top);
        return true;
      }
      case COMMAND.land:
      case COMMAND.vtolLand:
        this.landAt(this.placeOf({ ...item, frame: 3 }));
        return true;
      case COMMAND.payloadPlace: {
        const above = this.placeOf(item);
        this.goTo(above, 0);
        this.goTo({ ...above, upM: first > 0 ? Math.max(0, above.upM - first) : 0 }, 0);
        this.goTo(above, 0);
        this.notes.add('NAV_PAYLOAD_PLACE goes down and up again, but the mass stays aboard. A profile can drop it.');
        return true;
      }
      case COMMAND.returnToLaunch: {
        const height = RETURN_HEIGHT[this.#mission.isPx4 ? 'px4' : 'ardupilot'];
        if (this.here.upM < height) {
          this.goTo({ ...this.here, upM: height }, 0);
          this.notes.add(`The return first climbs to ${height} m, the firmware's default.`);
        }
        this.landAt(HOME);
        return true;
      }
      case COMMAND.delay:
        if (first >= 0) this.goTo(this.here, first);
        else this.notes.add('A NAV_DELAY until a time of day was left out.');
        return true;
      case COMMAND.changeSpeed: {
        const kind = first === CLIMB_SPEED ? 'up' : first === DESCENT_SPEED ? 'down' : 'level';
        // -1 is no change, and -2 the default.
        if (second > 0) this.speeds[kind] = second;
        else if (second === -2) this.speeds[kind] = kind === 'level' ? this.#mission.speedMS : undefined;
        return true;
      }
      default:
        return false;
    }
  }

  #circle(centre: Place, turns: number, radius: number): void {
    if (radius === 0) {
      this.notes.add('A NAV_LOITER_TURNS without a radius was flown as a stop.');
      return this.goTo(centre, 0);
    }
    const start = Math.atan2(this.here.eastM - centre.eastM, this.here.northM - centre.northM);
    for (const side of range(Math.min(MOST_WAYPOINTS, Math.round(CIRCLE_SIDES * Math.abs(turns))) + 1)) {
      const angle = start + (Math.sign(radius) * 2 * Math.PI * side) / CIRCLE_SIDES;
      const [north, east] = [Math.cos(angle), Math.sin(angle)].map((part) => Math.abs(radius) * part);
      const [northM, eastM] = [centre.northM + north, centre.eastM + east].map((metres) => Number(metres.toFixed(3)));
      this.goTo({ northM, eastM, upM: centre.upM });
    }
  }
}

/** The items in the order in which they run, up to the one that ends the mission. */
function inRunningOrder(items: MissionItem[], notes: Set<string>): MissionItem[] {
  const run: MissionItem[] = [];
  const jumps = new Map<MissionItem, number>();
  const indices = new Map(items.map(({ id }, index) => [id, index]));
  for (let [index, steps] = [0, 0]; index < items.length; steps++) {
    const item = items[index++];
    if (steps > MOST_STEPS) throw new InputError(`${item.place}: the mission runs more than ${MOST_STEPS} commands`);
    if (item.command === COMMAND.jump) {
      const [target, repeats] = item.params;
      const [landing, made] = [indices.get(target), jumps.get(item) ?? 0];
      if (landing === undefined)
        throw new InputError(`${item.place}: DO_JUMP goes to item ${target}, which does not exist`);
      const isEndless = repeats < 0 && landing < index;
      if (isEndless) notes.add(`The DO_JUMP at ${item.place} repeats for ever; its loop was flown once.`);
      else if (repeats < 0 || made < repeats) index = landing;
      jumps.set(item, made + 1);
      continue;
    }
    run.push(item);
    if (item.command !== COMMAND.loiterUnlimited) continue;
    notes.add(`The route ends at the NAV_LOITER_UNLIM at ${item.place}, which never ends; add a hold there.`);
    break;
  }
  return run;
}

/** Positions are from home, and heights above it. Without a take-off the route starts at its first waypoint. */
export function routeOfStation(mission: StationMission): { waypoints: Waypoint[]; notes: string[] } {
  const writer = new RouteWriter(mission);
  const leftOut = new Map<number, Set<MissionItem>>();
  for (const item of inRunningOrder(mission.items, writer.notes)) {
    if (at(item.place, () => writer.run(item))) continue;
    leftOut.set(item.command, (leftOut.get(item.command) ?? new Set<MissionItem>()).add(item));
  }
  const { waypoints } = writer;
  if (waypoints.length < 2) {
    throw new InputError(
      [`a mission needs at least 2 waypoints, and the file has ${waypoints.length}`, ...mission.notes].join('. '),
    );
  }
  const notes = [...mission.notes, ...writer.notes];
  if (leftOut.size > 0) {
    const names = [...leftOut].map(
      ([command, { size }]) => `${commandName(command)}${size > 1 ? ` ${size} times` : ''}`,
    );
    notes.push(`Left out, as they do not move the vehicle or are not known: ${listOf(names)}.`);
  }
  const unset = waypoints
    .slice(1)
    .filter(
      ({ speedMS, northM, eastM }, before) =>
        !speedMS && (northM !== waypoints[before].northM || eastM !== waypoints[before].eastM),
    ).length;
  if (unset > 0) {
    notes.push(
      `The file sets no speed for ${countOf(unset, 'leg')}, so the mission's own applies: ${MISSION_DEFAULTS.speedMS} m/s by default.`,
    );
  }
  return { waypoints, notes };
}
