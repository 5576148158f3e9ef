import type { UnitSystem } from '../../core/math/index.ts';
import { discRadii, type Vehicle } from '../../core/vehicle/index.ts';
import { coaxialLevel, fitViewport, rulerOf, spinArrow } from '../../present/design/plan-drawing.ts';
import { markup, type Markup } from '../../present/markup.ts';

const SIZE = 250;
const MARGIN = 18;

/** The vehicle from above, to scale and nose up. The rotors of a coaxial pair are an upper and a lower half disc. */
export function topView(vehicle: Vehicle, ink: string, units: UnitSystem): Markup {
  const { centre, pixelsPerMetre } = fitViewport(vehicle, SIZE - 2, SIZE - 2 * MARGIN);
  const place = ([x, y]: readonly number[]): Markup =>
    markup`${SIZE / 2 + (y - centre[1]) * pixelsPerMetre} ${SIZE / 2 - (x - centre[0]) * pixelsPerMetre}`;
  const positions = vehicle.design.rotors.map(({ positionM }) => positionM);
  const discs = discRadii(vehicle).map((metres, index) => {
    const radius = metres * pixelsPerMetre;
    const { spin, axis_B } = vehicle.rotors[index];
    const level = coaxialLevel(vehicle, index);
    const bearing = level ? (level === 'upper' ? 0 : Math.PI) : Math.atan2(positions[index][1], positions[index][0]);
    const outline = level
      ? markup`<path d="M${-radius} 0A${radius} ${radius} 0 0 ${level === 'upper' ? 1 : 0} ${radius} 0"/>`
      : markup`<circle r="${radius}"/>`;
    return markup`<g transform="translate(${place(positions[index])})"><g stroke="${ink}" fill="${ink}" fill-opacity=".1">${outline}
<path fill="none" stroke-width="1.3" d="${spinArrow(0.74 * radius, bearing, (spin === 'cw') === axis_B[2] <= 0)}"/></g>
<text text-anchor="middle" y="${level === 'upper' ? -4 : level ? 12 : 4}" style="fill:#1a202a;font-weight:600">${index + 1}</text></g>`;
  });
  const ruler = rulerOf(pixelsPerMetre, units);
  return markup`<svg viewBox="0 0 ${SIZE} ${SIZE}" role="img" aria-label="Top view, ${positions.length} rotors">
<path stroke="#e1e4e9" stroke-width="3" d="${positions.map((position) => markup`M${place([0, 0])}L${place(position)}`)}"/>
${discs}
<g transform="translate(${place(vehicle.centreOfMass)})"><circle r="4" fill="#fff" stroke="#1a202a"/><path d="M0 0H4A4 4 0 0 0 0-4ZM0 0H-4A4 4 0 0 0 0 4Z"/></g>
<path fill="none" stroke="#596373" d="M1 ${SIZE - 6}v4h${ruler.pixels}v-4M5 14V1m-3 4l3-4l3 4"/>
<text x="${ruler.pixels + 6}" y="${SIZE - 1}">${ruler.text}</text><text x="13" y="11">Nose</text></svg>`;
}
