/** What each flag on a catalogue entry means. A flagged entry keeps its figures as they were published. */
const MEANINGS: Record<string, string> = {
  'resistance-suspect':
    'A winding of this motor with a higher Kv has no lower resistance, so one of the two is probably misprinted.',
  'km-outlier': 'Kv and resistance give a motor constant far from that of other motors of this mass.',
  'sources-disagree': 'Two sources give different figures for this part.',
  'name-kv-mismatch': 'The source names one Kv and lists another.',
  'name-mismatch': 'The name in the source does not agree with the figures beside it.',
  'diameter-mismatch': 'The thrust in the source implies another diameter than the name does.',
  'merit-implausible': 'The coefficients give a figure of merit outside 0.25 to 0.85, which is hard to believe.',
  'energy-implausible': 'Its energy for its mass is hard to believe of its chemistry and rating.',
  'research-prototype': 'Made for a laboratory, and not on sale.',
  'repeat-test': 'A further test of a propeller that the catalogue already lists.',
  'unusual-figure': 'A figure lies far outside the range of real parts of this kind. Check its unit.',
  'pitch-assumed': 'The source gives no pitch, so a typical one is assumed.',
  'blades-assumed': 'The source gives no number of blades, so a typical one is assumed.',
};

export const explainFlag = (flag: string): string => (Object.hasOwn(MEANINGS, flag) ? MEANINGS[flag] : flag);
