// The picture of allocation efficiency in docs/scores.md: roll against yaw torque, at hover thrust.
import { readFileSync, writeFileSync } from 'node:fs';
import { weightedInverse } from '../../src/core/mixers/index.ts';
import { problemOf } from '../../src/core/allocation/index.ts';
import {
  clipPolygon,
  halfSpacesOf,
  rectangle,
  sliceHalfSpaces,
  type HalfSpace,
  type Polygon,
} from '../../src/core/math/index.ts';
import { authorityOf, hoverWrench, resolveVehicle } from '../../src/core/vehicle/index.ts';
import { readDesignFile } from '../../src/formats/design-file.ts';
import { inProject } from './studio.ts';

const vehicle = resolveVehicle(readDesignFile(readFileSync(inProject('examples/5-cinema-octo.json'), 'utf8')));
const authority = authorityOf(vehicle);

const ROLL_AND_YAW = [
  [0, 1, 0, 0],
  [0, 0, 0, 1],
];
const sliceOf = (halfSpaces: HalfSpace[]): Polygon =>
  clipPolygon(rectangle(-1e3, 1e3, -1e3, 1e3), sliceHalfSpaces(halfSpaces, hoverWrench(vehicle), ROLL_AND_YAW, 0));

const attainable = sliceOf(halfSpacesOf(authority, 4));
const unclipped = sliceOf(
  weightedInverse(problemOf(authority)).rows.flatMap((row, rotor) => [
    { normal: row, offset: authority.upper[rotor] },
    { normal: row.map((entry) => -entry), offset: 0 },
  ]),
);

const [roll, yaw] = [0, 1].map((axis) => Math.max(...attainable.map((corner) => Math.abs(corner[axis]))));
const shape = (corners: Polygon, ink: string, fill: string): string => {
  const points = corners.map(
    ([x, y]) => `${(190 + (150 * x) / roll).toFixed(1)},${(140 - (105 * y) / yaw).toFixed(1)}`,
  );
  return `<polygon points="${points.join(' ')}" stroke="${ink}" stroke-width="2" fill="${fill}"/>`;
};
writeFileSync(
  inProject('docs/images/efficiency.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" width="600" height="280" font-family="sans-serif" font-size="13" fill="#222">
<rect width="600" height="280" fill="#fff"/>
${shape(attainable, '#1f63c6', '#dce8f8')}
${shape(unclipped, '#c2570c', '#f8e0cd')}
<path d="M20 140H360M190 25V260" stroke="#777"/>
<circle cx="190" cy="140" r="4"/><text x="197" y="157">Hover</text>
<text x="366" y="144">Roll torque</text><text x="190" y="18" text-anchor="middle">Yaw torque</text>
<text x="380" y="50" fill="#1f63c6">Outer: what the rotors can make</text>
<text x="380" y="72" fill="#c2570c">Inner: what a plain mixer reaches</text>
</svg>
`,
);
