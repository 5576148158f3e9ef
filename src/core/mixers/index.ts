/** Constant mixers, and their efficiency. */
export { forEachTile } from './attainable-volume.ts';
export { mixerOffer, type MixerOffer, type MixerScores } from './better-mixers.ts';
export { hoverBox, THRUST_SHARE, tunedMixer, YAW_SHARE } from './box-mixer.ts';
export {
  axisScaleOf,
  capacityShares,
  middleOf,
  selectColumns,
  workingColumns,
  type ScaledAuthority,
} from './columns.ts';
export {
  linearMixer,
  mixerFromPatterns,
  mixerThrough,
  nullProjector,
  rankOf,
  weightedInverse,
  type ConstantMixer,
} from './constant-mixer.ts';
export { ninvMixer } from './corner-inverse.ts';
export { allocationEfficiency, mixerEfficiency, type Efficiency, type EfficiencyFigures } from './efficiency.ts';
