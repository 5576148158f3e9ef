/** Motors, ESCs and batteries at work: operating points and their limits. */
export {
  asFlown,
  DEFAULT_RESERVE,
  MID_CHARGE,
  openCircuitVoltage,
  packTemperature,
  ratedCapacityAh,
  terminalVoltage,
  type Load,
} from './battery.ts';
export { benchAir } from './bench-runs/calibration.ts';
export { checkRun, measuredPoints, type CurvePoint } from './bench-runs/run-check.ts';
export { inPair, pairFactors, type PairFactors } from './coaxial-pair.ts';
export { errorBandsOf } from './coverage.ts';
export type { DriveModel } from './drive-model.ts';
export {
  busVoltageAt,
  forwardThrust,
  operatingPoint,
  slowedDrive,
  thrustResponse,
  type Drive,
  type ElectricDrive,
} from './drive.ts';
export {
  driveDemand,
  steadyRotor,
  stepRotor,
  throttleFor,
  throttleOfEffort,
  withinCurrentLimit,
  type RotorState,
} from './dynamics.ts';
export {
  fullThrottleState,
  isElectric,
  loadOf,
  stateAt,
  type ElectricPowertrain,
  type FlightState,
} from './flight-state.ts';
export {
  busVoltage,
  dischargeTime,
  endurance,
  hoverPerformance,
  loadCurrent,
  loadPower,
  sustains,
  vehicleLoad,
  type HoverPerformance,
  type VehicleLoad,
} from './hover.ts';
export { installed, UNEXPLAINED_LOSS } from './installation.ts';
export {
  batteryLimit,
  cellProblems,
  endsEarly,
  freshFullThrottle,
  limitsOf,
  overheatTime,
  overspeed,
  rotorLimits,
  saggedVoltage,
  SPENT_CHARGE,
  TEMPERATURE,
  THRUST_TO_WEIGHT,
  tiredHover,
  type Limit,
  type LimitCode,
  type Regime,
} from './limits.ts';
export { steadyPoint, type OperatingPoint } from './operating-point.ts';
export {
  packVoltages,
  resolvePowertrain,
  usesBattery,
  type Powertrain,
  type PowertrainRotor,
  type Preparer,
} from './powertrain.ts';
export { predict, predictionPointsSchema, predictorOf, type Prediction, type PredictionPoint } from './predict.ts';
export { joinDriveModel, prepareDriveModel } from './prepare.ts';
export { partsOf, propellerDiameter, rotorWidth } from './propulsor.ts';
export { demandAt, demandUnder, emptyDemand, fullThrottleSpeed, leastSupply, type Demand } from './steady.ts';
export { electricRotors, type OnRotors } from './warnings/electric-rotors.ts';
export { implausibleFigures } from './warnings/implausible-figures.ts';
export { limitWarnings, type LimitFigures } from './warnings/limits.ts';
export { doubtful, modelWarnings, type ModelFigures } from './warnings/model.ts';
