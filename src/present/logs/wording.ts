import { countOf } from '../../core/common/index.ts';
import {
  durationOf,
  type FlightReport,
  type MotorShare,
  type SteadyStretch,
  type StretchKind,
  type Survival,
} from '../../core/logs/index.ts';
import { formatNumber, type UnitSystem } from '../../core/math/index.ts';
import type { TextColumn } from '../columns.ts';
import { summariseFailures } from '../design/summary.ts';
import { wholePercent } from '../firmware/motors.ts';
import { showIn } from '../wording.ts';
import { clockText } from './reading-warnings.ts';

export const STRETCH_NAMES: Record<StretchKind, string> = {
  hover: 'Hover',
  cruise: 'Cruise',
  climb: 'Climb',
  descent: 'Descent',
  steady: 'Steady, speed unknown',
};

/** "48 s", "12 min 5 s". */
export function durationText(timeS: number): string {
  const whole = Math.round(timeS);
  return whole < 100 ? `${whole} s` : `${Math.floor(whole / 60)} min${whole % 60 ? ` ${whole % 60} s` : ''}`;
}

export const trustsCurrent = ({ findings }: FlightReport): boolean =>
  !findings.some(({ code }) => code === 'current-implausible');

/** Such as "PX4 1.16.0 · ULog · 4 motors". */
export const logSource = ({ firmware, format, motorCount, session, sessions }: FlightReport): string =>
  [firmware, format, motorCount && countOf(motorCount, 'motor'), sessions > 1 && `session ${session} of ${sessions}`]
    .filter(Boolean)
    .join(' · ');

/** The flight in two or three sentences. A current that cannot be trusted is left out of them. */
export function describeFlight(report: FlightReport, units: UnitSystem = 'metric'): string {
  const show = showIn(units);
  const { flights, airborneS, hover, usedAh, pack, findings } = report;
  if (flights.length === 0) return `It stays on the ground for the ${durationText(report.durationS)} of this log.`;
  const isTrusted = trustsCurrent(report);
  const stop = findings.find(({ code }) => code === 'motor-stopped');
  const used = isTrusted && usedAh !== null ? ` and used ${show(usedAh, 'chargeAh')}` : '';
  const hoverFigures = [
    isTrusted && hover?.powerW != null && `on ${show(hover.powerW, 'power')}`,
    hover?.throttle != null && `at ${wholePercent(hover.throttle)} throttle`,
  ].filter(Boolean);
  const sag = pack?.sagV ? `, and the pack sagged by ${show(pack.sagV, 'voltage', 2)}` : '';
  return [
    `It flew for ${durationText(airborneS)}${used}.`,
    hoverFigures.length > 0 && `It hovered ${hoverFigures.join(' ')}${sag}.`,
    stop?.timeS !== undefined && `Motor ${stop.motor} stopped at ${clockText(stop.timeS)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** The flight's figures, without those that the log cannot tell. */
export function flightFigures(
  report: FlightReport,
  units: UnitSystem,
): { label: string; value: string; note?: string; help: string }[] {
  const show = showIn(units);
  const { flights, hover, pack, usedAh, energyJ } = report;
  const isTrusted = trustsCurrent(report);
  const [first, last] = [flights.at(0), flights.at(-1)];
  return [
    first &&
      last && {
        label: 'In the air',
        value: durationText(report.airborneS),
        note: `${clockText(first.fromS)} to ${clockText(last.toS)}`,
        help: "From take-off to landing. The times are on the log's own clock.",
      },
    isTrusted &&
      hover?.powerW != null && {
        label: 'Hover power',
        value: show(hover.powerW, 'power'),
        note:
          hover.currentA === null
            ? undefined
            : `${show(hover.currentA, 'current')} at ${show(hover.voltageV, 'voltage')}`,
        help: 'At the battery, in the longest steady hover. It is as right as the current sensor is.',
      },
    hover?.throttle != null && {
      label: 'Hover throttle',
      value: wholePercent(hover.throttle),
      help: "The mean command to the ESCs, over their whole range. The autopilot's own figure comes before its idle and thrust curve.",
    },
    isTrusted &&
      usedAh !== null && {
        label: 'Charge used',
        value: show(usedAh, 'chargeAh'),
        note: energyJ === null ? undefined : show(energyJ, 'energy'),
        help: "The current summed over the whole log. Hold it against what the charger puts back to check the sensor's scale.",
      },
    pack?.resistanceOhm != null && {
      label: 'Pack resistance',
      value: show(pack.resistanceOhm, 'resistance', 2),
      note: `± ${show(pack.resistanceSpreadOhm, 'resistance', 1)}`,
      help: 'Of the whole pack with its leads, from how the voltage follows the current.',
    },
    pack?.sagV != null && {
      label: 'Sag',
      value: show(pack.sagV, 'voltage', 2),
      note: `lowest ${show(pack.lowestV, 'voltage')}`,
      help: "What the flight's usual load takes off the pack's voltage.",
    },
  ].filter((figure) => !!figure);
}

/** Those for which some row has a figure. */
function filled<Row>(
  rows: readonly Row[],
  columns: [header: string, of: (row: Row) => number | null, text: (value: number | null) => string][],
): TextColumn<Row>[] {
  return columns
    .filter(([, of]) => rows.some((row) => of(row) !== null))
    .map(([header, of, text]) => ({ header, value: (row) => text(of(row)) }));
}

export function stretchColumns(report: FlightReport, units: UnitSystem): TextColumn<SteadyStretch>[] {
  const show = showIn(units);
  const tenths = (speed: number | null): string =>
    show(speed && Math.round(10 * speed) / 10, 'speed', speed && Math.abs(speed) < 0.95 ? 1 : 2);
  return [
    { header: 'Stretch', text: ({ kind }) => STRETCH_NAMES[kind] },
    { header: 'From', value: ({ fromS }) => clockText(fromS) },
    { header: 'For', value: (stretch) => durationText(durationOf([stretch])) },
    ...filled(report.stretches, [
      ['Speed', ({ speedMS }) => speedMS, tenths],
      ['Climb', ({ climbMS }) => climbMS, tenths],
      ['Power', ({ powerW }) => (trustsCurrent(report) ? powerW : null), (power) => show(power, 'power')],
      ['Voltage', ({ voltageV }) => voltageV, (voltage) => show(voltage, 'voltage')],
      ['Throttle', ({ throttle }) => throttle, wholePercent],
    ]),
  ];
}

/** "+12 %": a motor's thrust against the mean of all. */
export function shareText(share: number): string {
  const percent = Math.round(100 * (share - 1));
  return `${percent > 0 ? '+' : percent < 0 ? '−' : '±'}${Math.abs(percent)} %`;
}

export function motorShareColumns(motors: readonly MotorShare[], units: UnitSystem): TextColumn<MotorShare>[] {
  const show = showIn(units);
  const isRenumbered = motors.some(({ motor, rotor }) => rotor !== null && rotor !== motor);
  return [
    { header: 'Motor', text: ({ motor, rotor }) => (isRenumbered ? `${motor} (rotor ${rotor})` : `${motor}`) },
    {
      header: 'Thrust',
      help: 'Against the mean of all motors, in steady flight.',
      value: ({ share }) => shareText(share),
    },
    ...filled(motors, [
      ['Command', ({ output }) => output, wholePercent],
      ['Speed', ({ rpm }) => rpm, (rpm) => `${formatNumber(rpm)} rpm`],
      ['Current', ({ currentA }) => currentA, (current) => show(current, 'current')],
    ]),
  ];
}

/** Whether the aircraft as flown survives the loss of a motor, and with how much payload. */
export function describeSurvival(
  { healthy, failures, extraPayloadKg }: Survival,
  units: UnitSystem = 'metric',
): string {
  const show = showIn(units);
  const limit = (extra: number | null, outcome: string): string | null => {
    if (extra === null) return null;
    const mass = show(Math.abs(extra), 'mass', 2, extra >= 0 ? 'most' : 'least');
    return extra >= 0
      ? `It ${outcome} after any one motor stops with up to ${mass} more payload.`
      : `With ${mass} less on board, it ${outcome} after any one motor stops.`;
  };
  const limits = [
    limit(extraPayloadKg.full, 'keeps control'),
    limit(extraPayloadKg['no-yaw'], 'can stay upright, spinning,'),
  ];
  const needed = (extraPayloadKg.full ?? -1) >= 0 ? limits.slice(0, 1) : limits;
  return [
    `${summariseFailures(healthy, failures)}.`,
    ...(limits.some(Boolean) ? needed : ['No lighter load changes that.']),
  ]
    .filter(Boolean)
    .join(' ');
}

/** For the design that a log describes: its file's name without the ending. */
export const designNameOf = (fileName: string): string =>
  fileName
    .replace(/(?<=.)\.\w{1,8}(?=$|, session)/, '')
    .slice(0, 200)
    .trim() || 'Flown aircraft';
