import { linspace, quantile } from '../../src/core/math/index.ts';

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [640, 320, 60, 620, 16, 272];
const GREATEST_ERROR = 0.5;
/** Told apart by their dashes too. */
const STYLES = [
  ['#0b6bcb', 'none'],
  ['#0a7d55', '8 3'],
  ['#b3580a', '3 3'],
  ['#5b6472', '10 3 2 3'],
];

const x = (error: number): string => (LEFT + ((RIGHT - LEFT) * error) / GREATEST_ERROR).toFixed(1);
const y = (share: number): string => (BOTTOM - (BOTTOM - TOP) * share).toFixed(1);

/** An SVG of the share of predictions within each error, with a line for each of up to four named sets of errors. */
export function errorChart(sets: { name: string; errors: number[] }[]): string {
  const grid = linspace(0, 1, 6).map((step) => {
    const error = step * GREATEST_ERROR;
    return `<path d="M${x(error)} ${TOP}V${BOTTOM}M${LEFT} ${y(step)}H${RIGHT}" stroke="#e2e5ea"/>
<text x="${x(error)}" y="${BOTTOM + 18}" text-anchor="middle">${Math.round(100 * error)} %</text>
<text x="${LEFT - 6}" y="${y(step)}" dy="4" text-anchor="end">${Math.round(100 * step)} %</text>`;
  });
  const lines = sets.map(({ name, errors }, index) => {
    const [colour, dashes] = STYLES[index];
    const sizes = errors.map(Math.abs);
    const points = linspace(0, 1, 101)
      .map((share) => [quantile(sizes, share), share])
      .filter(([error]) => error <= GREATEST_ERROR)
      .map(([error, share]) => `${x(error)} ${y(share)}`);
    const row = TOP + 168 + 18 * index;
    return `<path d="M${points.join('L')}M356 ${row}h28" fill="none" stroke="${colour}" stroke-width="2" stroke-dasharray="${dashes}"/>
<text x="390" y="${row}" dy="4">${name}</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="12" fill="#1b2029">
<rect width="100%" height="100%" rx="6" fill="#fff"/>
${[...grid, ...lines].join('\n')}
<text x="${(LEFT + RIGHT) / 2}" y="${HEIGHT - 10}" text-anchor="middle">Error in input power at a given thrust, on motors held out of the fit</text>
<text transform="translate(14 ${(TOP + BOTTOM) / 2}) rotate(-90)" text-anchor="middle">Predictions within that error</text>
</svg>
`;
}
