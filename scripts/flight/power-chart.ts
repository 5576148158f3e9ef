import type { Aerodynamics } from '../../src/core/aero/index.ts';
import { linspace } from '../../src/core/math/index.ts';
import type { FlownPoint } from './data.ts';
import { powerAt } from './errors.ts';

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [640, 320, 60, 620, 16, 272];
const [FASTEST, LEAST_POWER, MOST_POWER] = [14, 400, 650];
const STYLES = [
  ['#0b6bcb', 'none'],
  ['#b3580a', '8 3'],
];

const x = (speed: number): string => (LEFT + ((RIGHT - LEFT) * speed) / FASTEST).toFixed(1);
const y = (power: number): string =>
  (BOTTOM - ((BOTTOM - TOP) * (power - LEAST_POWER)) / (MOST_POWER - LEAST_POWER)).toFixed(1);

/** An SVG of the Matrice 100's power in level flight: the model as lines, and the measurements as dots. */
export function powerChart(points: FlownPoint[], constants: Aerodynamics): string {
  const grid = [
    ...linspace(0, FASTEST, 8).map(
      (speed) => `<path d="M${x(speed)} ${TOP}V${BOTTOM}" stroke="#e2e5ea"/>
<text x="${x(speed)}" y="${BOTTOM + 18}" text-anchor="middle">${Math.round(speed)}</text>`,
    ),
    ...linspace(LEAST_POWER, MOST_POWER, 6).map(
      (power) => `<path d="M${LEFT} ${y(power)}H${RIGHT}" stroke="#e2e5ea"/>
<text x="${LEFT - 6}" y="${y(power)}" dy="4" text-anchor="end">${Math.round(power)}</text>`,
    ),
  ];
  const level = points.filter(({ climbMS }) => Math.abs(climbMS) < 0.5);
  const sets = [...Map.groupBy(level, ({ name }) => name)].map(([name, own], index) => {
    const [colour, dashes] = STYLES[index];
    const line = linspace(0, FASTEST, 57).map((speed) => `${x(speed)} ${y(powerAt(own[0].vehicle, constants, speed))}`);
    const row = TOP + 16 + 18 * index;
    const dots = [...own.map(({ speedMS, powerW }) => [x(speedMS), y(powerW)]), [254, row]];
    return `<path d="M${line.join('L')}M240 ${row}h28" fill="none" stroke="${colour}" stroke-width="2" stroke-dasharray="${dashes}"/>
${dots.map(([cx, cy]) => `<circle cx="${cx}" cy="${cy}" r="4" stroke="${colour}" stroke-width="2" fill="${index ? '#fff' : colour}"/>`).join('\n')}
<text x="276" y="${row}" dy="4">${name}: model (line), measured (dots)</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="12" fill="#1b2029">
<rect width="100%" height="100%" rx="6" fill="#fff"/>
${[...grid, ...sets].join('\n')}
<text x="${(LEFT + RIGHT) / 2}" y="${HEIGHT - 10}" text-anchor="middle">Speed in level flight (m/s)</text>
<text transform="translate(14 ${(TOP + BOTTOM) / 2}) rotate(-90)" text-anchor="middle">Battery power (W)</text>
</svg>
`;
}
