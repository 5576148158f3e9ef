import {
  BufferGeometry,
  CylinderGeometry,
  Group,
  Line,
  LineBasicMaterial,
  Mesh,
  MeshBasicMaterial,
  Quaternion,
  TorusGeometry,
  Vector3,
} from 'three';
import { clamp } from '../../src/core/math/index.ts';
import { OUTCOME_LABELS } from '../../src/present/simulation/wording.ts';
import type { Channels, Trace } from '../../src/core/simulation/index.ts';
import { thrustDirection } from '../../src/core/vehicle/index.ts';
import { colour, seriesColour } from '../shared/colours.ts';
import type { Stage } from '../shared/scene/stage.ts';
import { textSprite } from '../shared/scene/text-sprite.ts';
import { vehicleMesh } from '../shared/scene/vehicle-mesh.ts';
import { sampleAt, type ShownRun } from './runs.ts';

// In the scene every vehicle has a radius of 1, and stands in a cell of its own.
const CELL_WIDTH = 3.7;
const CELL_HEIGHT = 3.3;
/** The ring round each starting point. A vehicle that strays further than `FURTHEST` is drawn there. */
const RING_RADIUS = 1.3;
const FURTHEST = 1.7;
const LONGEST_LABEL = 30;
const Y = new Vector3(0, 1, 0);

/** On the screen [px]. */
const NARROWEST_CELL = 165;
const TALLEST_CELL = 260;

export interface ReplayLayout {
  columns: number;
  /** Of the whole view [px]. */
  height: number;
  /** Its width over its height. */
  aspect: number;
}

/** As few rows as keep the vehicles legible at this width [px], filled evenly. */
export function replayLayout(count: number, width: number): ReplayLayout {
  const rows = Math.ceil(count / Math.max(1, Math.floor(width / NARROWEST_CELL)));
  const columns = Math.ceil(count / rows);
  const height = Math.round(rows * Math.min(TALLEST_CELL, ((width / columns) * CELL_HEIGHT) / CELL_WIDTH)) + 20;
  return { columns, height, aspect: width / height };
}

/** The distance that the ring stands for [m]: a round number that holds the runs that were not lost. */
export function ringDistance(runs: readonly ShownRun[]): number {
  const flying = runs.filter(({ outcome }) => outcome !== 'lost');
  const furthest = Math.max(
    0.5,
    ...(flying.length > 0 ? flying : runs).map(({ trace }) =>
      trace.time.reduce((most, _, sample) => Math.max(most, placeOf(trace, trace.channels, sample).length()), 0),
    ),
  );
  const decade = 10 ** Math.floor(Math.log10(furthest));
  return decade * ([1, 2, 5].find((step) => 1.1 * step * decade >= furthest) ?? 10);
}

/** From the start of the run [m]. */
function placeOf({ channels }: Trace, { north, east, altitude }: Channels, sample: number): Vector3 {
  const moved = (values?: number[], start?: number[]): number => (values?.[sample] ?? 0) - (start?.[0] ?? 0);
  return new Vector3(moved(north, channels.north), moved(east, channels.east), -moved(altitude, channels.altitude));
}

/** Fills the stage, and returns the function that shows any moment [s]. Reactive, through its colours. */
export function buildReplay(
  stage: Stage,
  runs: readonly ShownRun[],
  { columns, aspect }: ReplayLayout,
): (time: number) => void {
  const rows = Math.ceil(runs.length / columns);
  const scale = RING_RADIUS / ringDistance(runs);
  const posers = runs.map((run, index) => {
    const { cell, pose } = buildCell(run, scale);
    const [column, row] = [index % columns, Math.floor(index / columns)];
    cell.position.set(0, CELL_WIDTH * (column - (columns - 1) / 2), CELL_HEIGHT * (row - (rows - 1) / 2));
    stage.content.add(cell);
    return pose;
  });
  stage.frame(0.5 * Math.max(rows * CELL_HEIGHT, (columns * CELL_WIDTH) / aspect), [0, 0, 0.2]);
  return (time) => {
    for (const pose of posers) pose(time);
    stage.redraw();
  };
}

const shortened = (text: string): string =>
  text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1)}…` : text;

function buildCell(run: ShownRun, scale: number): { cell: Group; pose: (time: number) => void } {
  const { trace, compared } = run;
  const { rotors } = compared.vehicle;
  const ink = seriesColour(compared.colour);
  const mesh = vehicleMesh(compared.vehicle, ink);
  mesh.group.scale.setScalar(1 / mesh.radius);
  const bars = rotors.map(() => {
    const shape = new CylinderGeometry(0.018 * mesh.radius, 0.018 * mesh.radius, mesh.radius, 6).translate(
      0,
      mesh.radius / 2,
      0,
    );
    return new Mesh(shape, new MeshBasicMaterial({ color: ink }));
  });
  bars.forEach((bar, index) => bar.position.set(...rotors[index].position_B));
  mesh.group.add(...bars);

  const inScene = (channels: Channels, sample: number): Vector3 =>
    placeOf(trace, channels, sample).multiplyScalar(scale).clampLength(0, FURTHEST);
  const path = trace.time.map((_, sample) => inScene(trace.channels, sample));
  const trail = new Line(new BufferGeometry().setFromPoints(path), new LineBasicMaterial({ color: ink }));
  const ring = new Mesh(
    new TorusGeometry(RING_RADIUS, 0.008, 6, 72),
    new MeshBasicMaterial({ color: colour('line-strong') }),
  );
  const name = textSprite(shortened(compared.name), colour('text'), 0.32);
  const detail = textSprite(
    `${shortened(run.allocatorName)}: ${OUTCOME_LABELS[run.outcome].toLowerCase()}`,
    colour('muted'),
    0.27,
  );
  name.position.z = 1.1;
  detail.position.z = 1.42;

  const attitudeAt = (sample: number): Quaternion => {
    const [w, x, y, z] = trace.attitude.map((part) => part[sample]);
    return trace.attitude.length > 0 ? new Quaternion(x, y, z, w).normalize() : new Quaternion();
  };
  const pose = (time: number): void => {
    const sample = sampleAt(trace.time, time);
    const next = Math.min(sample + 1, trace.time.length - 1);
    const along =
      next > sample ? clamp((time - trace.time[sample]) / (trace.time[next] - trace.time[sample]), 0, 1) : 0;
    mesh.group.position.lerpVectors(path[sample], path[next], along);
    mesh.group.quaternion.slerpQuaternions(attitudeAt(sample), attitudeAt(next), along);
    trail.geometry.setDrawRange(0, sample + 1);
    trace.rotors.forEach((history, index) => {
      const [thrust, angle, sideAngle] = [history.thrust, history.angle, history.sideAngle].map(
        (list) => list?.[sample] ?? 0,
      );
      mesh.setRotor(index, { angle, sideAngle, stopped: thrust === 0 });
      bars[index].quaternion.setFromUnitVectors(Y, new Vector3(...thrustDirection(rotors[index], angle, sideAngle)));
      bars[index].scale.y = thrust / rotors[index].maxThrust;
      bars[index].visible = thrust !== 0;
    });
  };
  return { cell: new Group().add(mesh.group, trail, ring, name, detail), pose };
}
