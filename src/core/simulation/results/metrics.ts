/** What a run measures, in SI. Errors without a unit, the overshoot, the extra power and the charge are shares. */
export type RunMetric =
  | 'steadyPowerW'
  | 'steadyTiltRad'
  | 'positionErrorM'
  | 'altitudeErrorM'
  | 'attitudeErrorRad'
  | 'headingErrorRad'
  | 'wrenchError'
  | 'allocationError'
  | 'settlingTimeS'
  | 'overshoot'
  | 'altitudeLostM'
  | 'peakTiltRad'
  | 'timeSaturatedS'
  | 'peakServoRateRadS'
  | 'peakServoDemandRadS'
  | 'extraPower'
  | 'peakCurrentA'
  | 'meanPowerW'
  | 'energyJ'
  | 'endCharge';

/** A key is left out where it has no meaning, such as a servo rate without servos, and null where it has no value. */
export type RunMetrics = Partial<Record<RunMetric, number | null>>;
