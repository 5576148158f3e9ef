import { dischargeTime, endurance, fullThrottleState, loadCurrent } from '../../propulsion/index.ts';
import { scaledLoad, type Hovering } from './hovering.ts';

/** Shares of the time. `manoeuvre` is at `MANOEUVRE_LOAD` times the weight, or at full throttle if that is less. */
export const MIXED_FLIGHT = { hover: 0.75, manoeuvre: 0.2, fullThrottle: 0.05 };
export const MANOEUVRE_LOAD = 1.5;

export interface FlightTimes {
  hoverMin: number;
  mixedMin: number;
  minimumMin: number;
}

/** All three end where the hover must. */
export function flightTimes(hovering: Hovering): FlightTimes {
  const { powertrain } = hovering;
  const { battery } = powertrain;
  const [hover, manoeuvre] = [scaledLoad(hovering), scaledLoad(hovering, MANOEUVRE_LOAD)];
  const { time, endCharge } = endurance(battery, hover, powertrain.reserve);
  const fullCurrent = (openCircuit: number): number => fullThrottleState(powertrain, openCircuit).currentA;
  const mixedCurrent = (openCircuit: number): number =>
    MIXED_FLIGHT.hover * loadCurrent(battery, hover, openCircuit) +
    MIXED_FLIGHT.manoeuvre * Math.min(loadCurrent(battery, manoeuvre, openCircuit), fullCurrent(openCircuit)) +
    MIXED_FLIGHT.fullThrottle * fullCurrent(openCircuit);
  const minutes = (currentAt: (openCircuit: number) => number): number =>
    time > 0 ? dischargeTime(battery, endCharge, currentAt) / 60 : 0;
  return { hoverMin: time / 60, mixedMin: minutes(mixedCurrent), minimumMin: minutes(fullCurrent) };
}
