import type { Row } from '../comparison/rows.ts';
import { formatNumber, formatQuantity, NO_VALUE } from '../../core/math/units.ts';
import type { Report } from '../../core/design/evaluate.ts';

export type ScoreRow = Row<Report> & { help: string };

const singles = (report: Report): Report['failures'] => report.failures.filter(({ rotors }) => rotors.length === 1);

export const survivedCount = (report: Report): number =>
  singles(report).filter(({ verdict }) => verdict === 'full').length;

/** Null when the report holds no failures. */
export const worstFailureAcai = (report: Report): number | null =>
  singles(report).length > 0 ? Math.min(...singles(report).map(({ acai }) => acai)) : null;

export const slowestLag = ({ rotors }: Report): number | null =>
  rotors[0].timeConstantS === null ? null : Math.max(...rotors.map((rotor) => rotor.timeConstantS ?? 0));

const negated = (value: number | null): number | null => (value === null ? null : -value);

export const SCORE_ROWS = {
  survived: {
    label: 'Failures survived',
    help: 'How many of the single rotor failures leave it in full control, heading included.',
    text: (report) => (singles(report).length > 0 ? `${survivedCount(report)} of ${report.rotors.length}` : NO_VALUE),
    merit: (report) => survivedCount(report) / report.rotors.length,
  },
  doc: {
    label: 'DOC',
    help: 'Degree of controllability: the smallest upset that it cannot undo within the recovery time. It sees motor lag. Higher is better; 0 means uncontrollable.',
    text: ({ doc }) => formatNumber(doc.value),
    merit: ({ doc }) => doc.value,
  },
  acai: {
    label: 'ACAI',
    help: 'Available control authority index: how much thrust and torque (N and N m together) is to spare at hover in the weakest direction. Above 0 means controllable. It grows with size, so compare like with like.',
    text: ({ acai }) => formatNumber(acai),
    merit: ({ acai }) => acai,
  },
  worstAcai: {
    label: 'ACAI, worst failure',
    help: 'The lowest ACAI with one rotor stopped. Above 0, it survives any one failure.',
    text: (report) => formatNumber(worstFailureAcai(report)),
    merit: worstFailureAcai,
  },
  efficiency: {
    label: 'Allocation efficiency',
    help: 'The share of all attainable thrusts and torques that a plain mixer delivers unclipped. A quadcopter always scores 100 % and is no better for it: read it with the volume.',
    text: ({ efficiency }) => formatQuantity(efficiency.whole, 'percent'),
  },
  volume: {
    label: 'Attainable volume',
    help: 'The size of the set of all thrusts and torques that the rotors can make.',
    text: ({ efficiency }) => `${formatNumber(efficiency.volume)} N (N m)³`,
    merit: ({ efficiency }) => efficiency.volume,
  },
  hoverEfficiency: {
    label: 'Efficiency at hover',
    help: 'The same share over the three torques, with thrust equal to the weight.',
    text: ({ efficiency }) => formatQuantity(efficiency.atHover, 'percent'),
  },
  hoverVolume: {
    label: 'Torque volume at hover',
    help: 'The size of the set of torques that the rotors can make while they carry the weight.',
    text: ({ efficiency }) => `${formatNumber(efficiency.hoverVolume)} (N m)³`,
    merit: ({ efficiency }) => efficiency.hoverVolume,
  },
  hoverTime: {
    label: 'Hover time',
    help: 'From a full pack down to the reserve, in still air.',
    text: ({ hover }) => formatQuantity(hover.timeMin === null ? null : 60 * hover.timeMin, 'flightTime'),
    merit: ({ hover }) => hover.timeMin,
  },
  hoverPower: {
    label: 'Hover power',
    help: 'Drawn from the battery, accessories included.',
    text: ({ hover }) => formatQuantity(hover.powerW, 'power'),
    merit: ({ hover }) => negated(hover.powerW),
  },
  hoverThrottle: {
    label: 'Hover throttle',
    help: "The ESC duty cycle of the hardest-worked motor on a half-full pack. It is not the stick's position.",
    text: ({ hover }) => formatQuantity(hover.throttle, 'percent', 'metric', 2),
  },
  thrustToWeight: {
    label: 'Thrust to weight',
    help: 'Full upward thrust over weight, on a half-full pack that sags under the load. About 2 is usual for a camera ship.',
    text: (report) => formatNumber(report.thrustToWeight),
    merit: (report) => report.thrustToWeight,
  },
  lag: {
    label: 'Rotor lag',
    help: 'The time that the slowest rotor takes to make 63 % of a small change of thrust at hover.',
    text: (report) => formatQuantity(slowestLag(report), 'time'),
    merit: (report) => negated(slowestLag(report)),
  },
  mass: {
    label: 'All-up mass',
    help: 'Parts, frame, battery and payload, unless the design states its mass.',
    text: ({ massKg }, units) => formatQuantity(massKg, 'mass', units),
  },
  diameter: {
    label: 'Size',
    help: 'The diameter of the circle that holds the propeller tips.',
    text: ({ diameterM }, units) => formatQuantity(diameterM, 'length', units),
  },
} satisfies Record<string, ScoreRow>;

const { survived, doc, acai, worstAcai, efficiency, volume, hoverEfficiency, hoverVolume, ...flight } = SCORE_ROWS;

export const SCORE_GROUPS: { title: string; rows: ScoreRow[] }[] = [
  { title: 'Control', rows: [survived, doc, acai, worstAcai] },
  { title: 'Flight', rows: Object.values(flight) },
  { title: 'Plain mixer', rows: [efficiency, volume, hoverEfficiency, hoverVolume] },
];
