/** Each autopilot's mixer and settings. */
export { ardupilotAllocation, type ArdupilotState } from './ardupilot/matrix-outputs.ts';
export { ARDUPILOT_YAW_HEADROOM, densityRatio, type ArdupilotFrame, type ArdupilotSetup } from './ardupilot/setup.ts';
export { sixAxisLaw, wantsSixAxis } from './ardupilot/six-axis.ts';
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
export { noOutput, servoFault, type BoardFault } from './board/faults.ts';
export { setupFaults } from './board/setup-faults.ts';
export {
  computedMixer,
  isCanted,
  isFullyActuated,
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
  withFirmware,
  type ExportTarget,
} from './export-targets.ts';
export { hoverCommands, whenCharged } from './hover-share.ts';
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
export { mmixLaws } from './mmix/laws.ts';
export { BETAFLIGHT_AIRMODE, inavThrottle, type MmixSetup } from './mmix/setup.ts';
export { MMIX_TABLES, type MmixRow } from './mmix/stock-tables.ts';
export { MMIX_FIRMWARES, negatePitch, type MmixFirmware } from './mmix/table.ts';
export { hoverPointOf, thrustRowsOf, type HoverPoint } from './mmix/weights.ts';
export { px4Airframe, type Px4Airframe, type Px4Tilt } from './px4/airframe.ts';
export { ASSUMED_DETECTION, detectionOf, leastSeenCommand } from './px4/detection.ts';
export { GREATEST_CT, MOST_PX4_ROTORS, px4Method, px4RowSizes } from './px4/geometry.ts';
export { PX4_WEAK_ROW, px4Column, type Px4Rotor } from './px4/inverse.ts';
export { PX4_AIRMODE, PX4_FAILURE, PX4_METHOD, PX4_SLEW_TIME } from './px4/options.ts';
export { px4Law, type Px4Law } from './px4/outputs.ts';
export { failureOfMode, type Px4Setup } from './px4/setup.ts';
export { yawLever } from './servo-yaw.ts';
export {
  autopilotOf,
  autopilotSchema,
  FIRMWARE_NAMES,
  FIRMWARES,
  MIXER_NAMES,
  namedFirmware,
  PX4_AIRMODES,
  type AutopilotSettings,
  type Firmware,
  type MixerId,
} from './settings.ts';
export type { Resolved, SetupBasics } from './setup-basics.ts';
export { firmwareOf, setupOf, type Setup } from './setup.ts';
export { afterExpo, ARDUPILOT_SPIN_RANGE, beforeExpo, thrustCurve, TYPICAL_ROOT_SHARE } from './thrust-curve.ts';
export { isAtLeast, newestRelease, versionLine } from './versions.ts';
export {
  refuse,
  type ExportFigures,
  type ExportWarning,
  type Refusal,
  type RefusalFigures,
  type StockFrameName,
} from './warnings.ts';
