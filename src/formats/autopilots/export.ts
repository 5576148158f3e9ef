import { gravestFirst, InputError, type Warning } from '../../core/common/index.ts';
import {
  checkSheet,
  exportOptions,
  isFirmware,
  isFullyActuated,
  mixerChoices,
  mixerNotes,
  setupOf,
  TARGET_NAMES,
  wantsSixAxis,
  type Board,
  type CheckSheet,
  type ExportTarget,
} from '../../core/firmware/index.ts';
import { cannotHover, hoverTrim, type Vehicle } from '../../core/vehicle/index.ts';
import { writeArdupilot } from './ardupilot/write.ts';
import { writeGazebo } from './gazebo/write.ts';
import { writeMmix } from './mmix/write.ts';
import { writePx4 } from './px4/write.ts';
import { readBoard } from './read.ts';
import { writeBill } from '../parts/write-bill.ts';
import { writeMatrices } from './tables/write-matrices.ts';
import { exportedGains } from '../gains/exported-gains.ts';
import type { Parameter } from './parameter-text.ts';
import { accepted, type Written } from './written.ts';
import { setupRows, type SetupRow } from '../../present/firmware/setup.ts';
import { wordedMixer, type WordedMixer } from '../../present/firmware/export.ts';
import { wordedSheet, type WordedSheet } from '../../present/firmware/check-sheet.ts';

export const WRITERS: Record<ExportTarget, (vehicle: Vehicle, gains?: readonly Parameter[]) => Written> = {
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
  sheet: WordedSheet | null;
  /** The mixers to choose from, where the target takes factors and the frame has more than one. */
  mixers: WordedMixer[];
  /** Each part of a firmware's set-up, with its reason. Empty for any other target. */
  settings: SetupRow[];
}

/** What the files of an export say when they are read again. */
export const readBack = ({ files }: Written): Board | null => readBoard(files[0], files.slice(1));

/** Throws an `InputError` with the reason where the target cannot express the vehicle. */
export function exportVehicle(vehicle: Vehicle, target: ExportTarget): Export {
  const resolved = isFirmware(target) ? accepted(setupOf(vehicle, target)) : null;
  const gains = resolved && exportedGains(vehicle, resolved.setup);
  const written = WRITERS[target](vehicle, gains?.parameters);
  const { motorOrder } = written;
  const sixAxis = target === 'ardupilot' ? wantsSixAxis(vehicle) : target === 'matrices' && isFullyActuated(vehicle);
  const takesMixer = !sixAxis && exportOptions(target).some(({ key }) => key === 'mixer');
  const mixers = takesMixer ? mixerChoices(vehicle) : [];
  const warnings = [
    ...written.warnings,
    ...(gains?.warnings ?? []),
    ...(takesMixer ? mixerNotes(vehicle, mixers) : []),
  ];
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
  if (isFirmware(target)) warnings.push(...flightWarnings(vehicle, sheet));
  return {
    ...written,
    motorOrder: motorOrder.map((rotor) => rotor + 1),
    warnings: gravestFirst(warnings),
    sheet: sheet && wordedSheet(sheet),
    mixers: mixers.map(wordedMixer),
    settings: resolved && gains ? setupRows(resolved.setup, gains) : [],
  };
}

/** What holds whichever firmware flies the vehicle. */
function flightWarnings(vehicle: Vehicle, sheet: CheckSheet | null): Warning[] {
  const warnings: Warning[] = [];
  if (sheet?.motors.some(({ motor, rotor }) => motor !== rotor))
    warnings.push({ code: 'renumbered', severity: 'note', figures: {} });
  if (vehicle.design.assumptions?.length) warnings.push({ code: 'assumptions-open', severity: 'caution', figures: {} });
  if (!hoverTrim(vehicle, undefined, 3)) warnings.push(cannotHover(vehicle));
  return [...warnings, { code: 'not-flown', severity: 'note', figures: {} }];
}
