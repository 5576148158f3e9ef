/** A design in a sentence or two for each stage of the work, where that stage has no such sentence of its own. */
import { countOf } from '../../core/common/index.ts';
import type { Report } from '../../core/design/index.ts';
import { formatQuantity, type UnitSystem } from '../../core/math/index.ts';
import { FRAMES } from '../../core/structure/index.ts';
import type { Vehicle } from '../../core/vehicle/index.ts';
import { massGroups } from './mass-groups.ts';
import { describeScore } from './ratings.ts';
import { summaryOf } from './summary.ts';

export function describeBuild(vehicle: Vehicle, { diameterM }: Report, units: UnitSystem): string {
  const { design, mass } = vehicle;
  const frame = FRAMES.find(({ id }) => id === design.frame?.template)?.name ?? countOf(design.rotors.length, 'rotor');
  const size = `${frame}, ${formatQuantity(diameterM, 'length', units)} across`;
  const shares = massGroups(vehicle)
    .filter(({ name }) => name === 'Battery' || name === 'Payload')
    .map((group) => `${formatQuantity(group.mass / mass, 'percent', units, 2)} is ${group.name.toLowerCase()}`);
  const weight = formatQuantity(mass, 'mass', units);
  return shares.length > 0 ? `${size}. Of its ${weight}, ${shares.join(' and ')}.` : `${size}, ${weight}.`;
}

export function describeControl(report: Report, units: UnitSystem): string {
  const weakest = report.ratings
    ? ` With all running, its weakest axis is ${describeScore(report, 'acai', units).limit}.`
    : '';
  return `${summaryOf(report)}.${weakest}`;
}
