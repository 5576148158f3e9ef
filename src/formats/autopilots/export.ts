import { InputError } from '../../core/common/errors.ts';
import { wantsSixAxis } from '../../core/firmware/ardupilot/six-axis.ts';
import { mixerChoices, mixerNotes, type MixerChoice } from '../../core/firmware/mixer-choice.ts';
import { checkSheet, type CheckSheet } from '../../core/firmware/board/check-sheet.ts';
import { isFullyActuated } from '../../core/firmware/computed-mixer.ts';
import { EXPORT_OPTIONS, isFirmware, TARGET_NAMES, type ExportTarget } from '../../core/firmware/export-targets.ts';
import { keepsOrder } from '../../core/firmware/layout.ts';
import type { Board } from '../../core/firmware/board/board.ts';
import { hoverTrim } from '../../core/vehicle/trim.ts';
import type { Vehicle } from '../../core/vehicle/vehicle.ts';
import type { Warning } from '../../core/common/warning.ts';
import { writeArdupilot } from './ardupilot/write.ts';
import { writeGazebo } from './gazebo/write.ts';
import { writeMmix } from './mmix/write.ts';
import { writePx4 } from './px4/write.ts';
import { readBoard } from './read.ts';
import { writeBill } from '../parts/write-bill.ts';
import { writeMatrices } from './tables/write-matrices.ts';
import { NOT_FLOWN, type Written } from './written.ts';

export const WRITERS: Record<ExportTarget, (vehicle: Vehicle) => Written> = {
  px4: writePx4,
  ardupilot: writeArdupilot,
  betaflight: (vehicle) => writeMmix(vehicle, 'betaflight'),
  inav: (vehicle) => writeMmix(vehicle, 'inav'),
  gazebo: writeGazebo,
  matrices: writeMatrices,
  bom: writeBill,
};

export interface Export extends Omit<Written, 'motorOrder'> {
  /** `motorOrder[k]` is the number, from 1, of the design's rotor that is the target's motor k + 1. */
  motorOrder: number[];
  /** Drawn from the exported text. Null for a table. */
  sheet: CheckSheet | null;
  /** The mixers to choose from, where the target takes factors and the frame has more than one. */
  mixers: MixerChoice[];
}

/** What the files of an export say when they are read again. */
export const readBack = ({ files }: Written): Board | null => readBoard(files[0], files.slice(1));

/** Throws an `InputError` with the reason where the target cannot express the vehicle. */
export function exportVehicle(vehicle: Vehicle, target: ExportTarget): Export {
  const written = WRITERS[target](vehicle);
  const { motorOrder } = written;
  const sixAxis = target === 'ardupilot' ? wantsSixAxis(vehicle) : target === 'matrices' && isFullyActuated(vehicle);
  const takesMixer = !sixAxis && EXPORT_OPTIONS[target].some(({ key }) => key === 'mixer');
  const mixers = takesMixer ? mixerChoices(vehicle) : [];
  const warnings = [...written.warnings, ...(takesMixer ? mixerNotes(vehicle, mixers) : [])];
  let sheet: CheckSheet | null = null;
  if (isFirmware(target) || target === 'gazebo') {
    const board = readBack(written);
    if (board?.motors.length !== motorOrder.length) {
      throw new InputError(
        `A rotor takes no part in the control of this vehicle, so ${TARGET_NAMES[target]}'s file could not be checked.`,
      );
    }
    sheet = checkSheet(vehicle, motorOrder, board);
  }
  if (isFirmware(target)) {
    warnings.push(...numberingNotes(motorOrder, sheet), ...assumptionNotes(vehicle), ...hoverWarnings(vehicle));
    warnings.push({ code: 'not-flown', severity: 'note', message: `${NOT_FLOWN} Do the propellers-off check first.` });
  }
  const rank = ({ severity }: Warning): number => ['danger', 'caution', 'note'].indexOf(severity);
  return {
    ...written,
    motorOrder: motorOrder.map((rotor) => rotor + 1),
    warnings: warnings.sort((a, b) => rank(a) - rank(b)),
    sheet,
    mixers,
  };
}

function numberingNotes(motorOrder: readonly number[], sheet: CheckSheet | null): Warning[] {
  if (keepsOrder(motorOrder) && sheet?.motors.every(({ motor, rotor }) => motor === rotor)) return [];
  const message =
    "The firmware's motor numbers are not the design's rotor numbers. Wire the vehicle by the check sheet.";
  return [{ code: 'renumbered', severity: 'note', message }];
}

function assumptionNotes({ design }: Vehicle): Warning[] {
  if (!design.assumptions?.length) return [];
  const message =
    'This design still lists assumptions from an import. Size, mass and hover thrust are exported as assumed, so check them first.';
  return [{ code: 'assumptions-open', severity: 'caution', message }];
}

function hoverWarnings(vehicle: Vehicle): Warning[] {
  if (hoverTrim(vehicle, undefined, 3)) return [];
  const message =
    'This design cannot hold a level hover, whatever the autopilot is told: it is too heavy, or too far out of balance.';
  return [{ code: 'cannot-hover', severity: 'danger', message }];
}
