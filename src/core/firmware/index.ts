/** Each autopilot's mixer and settings. */
export { ardupilotAirframe, type ArdupilotAirframe } from './ardupilot/airframe.ts';
export { ardupilotAllocation } from './ardupilot/matrix-outputs.ts';
export { ardupilotMixing, type ArdupilotMixing } from './ardupilot/matrix.ts';
export { sixAxisLaw, wantsSixAxis, type SixAxisMixing } from './ardupilot/six-axis.ts';
export { findStockFrame, FRAME_CLASS, FRAME_CLASS_NAMES, type StockMotor } from './ardupilot/stock-frames.ts';
export { ARDUPILOT_TRICOPTER, tricopterAllocation } from './ardupilot/tricopter.ts';
export { BETAFLIGHT } from './betaflight/dialect.ts';
export type { Board, BoardMotor } from './board/board.ts';
export { checkSheet, positionsToScale, type CheckSheet, type SheetMotor } from './board/check-sheet.ts';
export {
  compareBoard,
  type AtRotor,
  type Difference,
  type DifferenceFigures,
  type Expectation,
} from './board/compare.ts';
export {
  computedMixer,
  isCanted,
  isFullyActuated,
  isReversible,
  missingAxis,
  reverseShare,
  rightInverse,
  spansAxes,
  weakReverseWarnings,
} from './computed-mixer.ts';
export {
  EXPORT_TARGETS,
  exportOptions,
  exportOptionValues,
  exportTarget,
  isFirmware,
  TARGET_NAMES,
  withExportOptions,
  type ExportTarget,
} from './export-targets.ts';
export { hoverCommands, limitHover } from './hover-share.ts';
export {
  bearingDegOf,
  bearingOf,
  clockwiseTurns,
  placesOf,
  placesOfPositions,
  ring,
  type Layer,
  type Place,
  type Spin,
} from './layout.ts';
export { mixerChoices, mixerNotes, type MixerChoice } from './mixer-choice.ts';
export {
  largestMagnitude,
  MIXER_AXES,
  mixerResponse,
  NEGLIGIBLE_COUPLING,
  roundTo,
  scaleColumns,
  worstCoupling,
  type Coupling,
  type MixerRow,
  type MixingLaw,
} from './mixer.ts';
export { mmixLaw } from './mmix/outputs.ts';
export { MMIX_TABLES, type MmixRow } from './mmix/stock-tables.ts';
export { MMIX_FIRMWARES, mmixMixing, negatePitch, type MmixFirmware, type MmixMixing } from './mmix/table.ts';
export { px4Airframe, type Px4Airframe, type Px4Tilt } from './px4/airframe.ts';
export { GREATEST_CT, MOST_PX4_ROTORS, px4Method, px4Mixing, px4RowSizes } from './px4/geometry.ts';
export { PX4_WEAK_ROW, px4Mixer, type Px4Rotor } from './px4/inverse.ts';
export { px4Law, type Px4Law } from './px4/outputs.ts';
export {
  autopilotOf,
  autopilotSchema,
  FIRMWARE_NAMES,
  FIRMWARES,
  MIXER_NAMES,
  type Firmware,
  type MixerId,
} from './settings.ts';
export { ARDUPILOT_SPIN_RANGE, thrustCurve, type ThrustCurve } from './thrust-curve.ts';
export {
  refuse,
  type ExportFigures,
  type ExportWarning,
  type Refusal,
  type RefusalFigures,
  type StockFrameName,
} from './warnings.ts';
