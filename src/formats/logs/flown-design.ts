import { STANDARD_GRAVITY } from '../../core/aero/index.ts';
import { InputError } from '../../core/common/index.ts';
import { parseDesign, type Design } from '../../core/design/index.ts';
import { autopilotOf, autopilotSchema, roundTo, setupOf } from '../../core/firmware/index.ts';
import {
  airframeOfBoard,
  airframeOfVehicle,
  flownHoverShare,
  reportFlight,
  rotorsOfBoard,
  wheelbaseOf,
  type FlightLog,
  type FlightReport,
  type FlownAirframe,
} from '../../core/logs/index.ts';
import { formatQuantity, length, range, scale, sum } from '../../core/math/index.ts';
import { UPRIGHT } from '../../core/structure/index.ts';
import type { Vehicle } from '../../core/vehicle/index.ts';
import { offsetText } from '../../present/logs/warnings.ts';
import { showIn } from '../../present/wording.ts';
import { designOfBoard } from '../autopilots/design-of-board.ts';
import { boardOfLog, holdsParameters, requireBoardOfLog } from './parameters.ts';

/** What the owner has to measure, since no log holds it. */
export interface Measured {
  massKg: number;
  /** The greatest distance between two motors. */
  wheelbaseM: number;
}

/** What the board's reader had to assume, and the measurements or the flight now settle. */
const SETTLED = /^(Arm length|Rotor thrust|Rotor torque):/;

/** The design as the log's aircraft. Its `motors` are empty when the two have different numbers of them. */
export function airframeOfDesign(log: FlightLog, vehicle: Vehicle): FlownAirframe {
  const count = vehicle.rotors.length;
  if (log.motorCount !== count) return airframeOfVehicle(vehicle, []);
  const board = holdsParameters(log) ? boardOfLog(log) : null;
  if (board?.motors.length === count) {
    const motors = rotorsOfBoard(board, vehicle).map((rotor, index) => ({ number: board.motors[index].number, rotor }));
    return airframeOfVehicle(vehicle, motors);
  }
  // Where the log does not place its motors, they are where this design's export puts them.
  const exported = log.autopilot && setupOf(vehicle, log.autopilot);
  const order = exported?.ok ? exported.setup.motorOrder : range(count);
  return airframeOfVehicle(
    vehicle,
    order.map((rotor, index) => ({ number: index + 1, rotor })),
  );
}

/** What a log shows, held against a design where there is one, and otherwise against its own settings. */
export function reportLog(log: FlightLog, known: Vehicle | Partial<Measured> = {}): FlightReport {
  if (!('rotors' in known)) return reportFlight(log, airframeOfBoard(boardOfLog(log), known));
  const [motors, rotors] = [log.motorCount, known.rotors.length];
  if (motors === null || motors === rotors) return reportFlight(log, airframeOfDesign(log, known));
  const report = reportLog(log);
  report.findings.unshift({ code: 'other-aircraft', severity: 'danger', figures: { motors, rotors } });
  return report;
}

/** The aircraft as it flew: the log's layout at the measured size, with the thrust and the balance that its hover shows. */
export function designOfLog(log: FlightLog, name: string, { massKg, wheelbaseM }: Measured): Design {
  const board = requireBoardOfLog(log);
  const airframe = airframeOfBoard(board, { massKg, wheelbaseM });
  const report = reportFlight(log, airframe);
  const flown = flownHoverShare(log, report);
  const hover = flown ?? board.hover?.share;
  if (!hover) {
    throw new InputError(
      "The log shows no flight with the motors' outputs, so the thrust is unknown. Log ten seconds of hover.",
    );
  }
  if (airframe.armM === null) throw new InputError('the log places all motors at the centre');
  const metres = wheelbaseM / wheelbaseOf(board.motors.map(({ position }) => position));
  const lift = sum(
    board.motors.map(({ maxThrust = 1, axis = UPRIGHT }) => (maxThrust * Math.abs(axis[2])) / length(axis)),
  );
  const newtons = (massKg * STANDARD_GRAVITY) / (hover * lift);
  const centre = report.balance?.offset?.map((share) => roundTo(share * (airframe.armM ?? 0), 4));
  const [forward = 0, right = 0] = report.balance?.offset ?? [];
  const place = centre?.some(Boolean) && offsetText({ forward, right, armM: airframe.armM }, showIn('metric'));
  const source = !flown
    ? `from ${board.hover?.source}, which may be a default, as the log shows no flight with the motors' outputs`
    : centre
      ? `extrapolated from the motors' commands in ${formatQuantity(report.balance?.timeS, 'time', 'metric', 2)} of steady flight, at the pack's voltage then`
      : "roughly, from the motors' usual commands, as the flight has no steady hover";
  const design = designOfBoard(
    {
      ...board,
      toScale: true,
      massKg,
      // PX4's torque ratio is seldom set, and its default is far too large for small propellers.
      motors: board.motors.map((motor) => ({
        ...motor,
        position: scale(motor.position, metres),
        maxThrust: (motor.maxThrust ?? 1) * newtons,
        torqueRatio: undefined,
      })),
      assumptions: [
        ...(log.simulated ? ["The log is a simulator's, so this is the simulated aircraft."] : []),
        ...board.assumptions
          .filter((text) => !SETTLED.test(text))
          .map((text) => text.replace(' Its size is nominal; measure the frame.', '')),
        `Full thrust: ${(1 / hover).toFixed(1)} times the weight, ${source}. Whether a failure is survived depends on this.`,
        ...(place
          ? [
              `Centre of mass: ${place} where the autopilot expects it, by the motors' shares. A wind or a weak motor shifts that.`,
            ]
          : []),
      ],
    },
    name,
  );
  const version = /\d+\.\d+/.exec(log.firmware ?? '')?.[0];
  const versioned = autopilotSchema.safeParse({ ...autopilotOf(design), version }).data;
  return parseDesign({
    ...design,
    ...(centre && { centreOfMassM: [...centre, 0] }),
    ...(version && versioned && { autopilot: versioned }),
  });
}
