import { median } from '../../src/core/math/index.ts';
import { backEmfConstant, powerLaw, type Motor, type PowerLaw, type Trends } from '../../src/core/parts/index.ts';
import type { PropellerRow, Tables } from './data.ts';
import { fitPowerLaw } from './regression.ts';

/** APC's ranges for engines and aeroplanes weigh two or three times as much as a multirotor's propeller. */
const isLight = ({ maker, model }: PropellerRow): boolean => maker !== 'APC' || /MR|SF/.test(model);

export function fitTrends({ motors, propellers, escs, packs, bench }: Tables): Trends {
  const sound = motors.filter(({ fit }) => fit).map(({ motor }) => motor);
  const motorTrend = (row: (motor: Motor, ke: number) => (number | undefined)[]): PowerLaw =>
    fitPowerLaw(sound.map((motor) => row(motor, backEmfConstant(motor.kvRpmPerV))));
  const resistanceFromKeMassAndCurrent = motorTrend((motor, ke) => [
    motor.resistanceOhm,
    ke,
    motor.massKg,
    motor.maxCurrentA,
  ]);
  return {
    motorMassFromDiameter: motorTrend((motor) => [motor.massKg, motor.diameterM]),
    motorMassFromKe: motorTrend((motor, ke) => [motor.massKg, ke]),
    // Once for each motor, with the middle one of the propellers that it was run with.
    motorMassFromKeAndPropeller: fitPowerLaw(
      [
        ...Map.groupBy(
          bench.filter(({ fit }) => fit),
          (row) => row.motor,
        ),
      ].map(([{ motor }, rows]) => [
        motor.massKg,
        backEmfConstant(motor.kvRpmPerV),
        median(rows.map(({ propeller }) => propeller.diameterM)),
      ]),
    ),
    motorMassFromKeAndResistance: motorTrend((motor, ke) => [motor.massKg, ke, motor.resistanceOhm]),
    motorMassFromKeAndCurrent: motorTrend((motor, ke) => [motor.massKg, ke, motor.maxCurrentA]),
    motorDiameterFromMass: motorTrend((motor) => [motor.diameterM, motor.massKg]),
    // Few racing motors state a resistance, and they have less than others of their mass. Their ratings stand in.
    resistanceFromKeAndMass: motorTrend(({ resistanceOhm, massKg, maxCurrentA }, ke) => [
      resistanceOhm ?? (massKg && maxCurrentA && powerLaw(resistanceFromKeMassAndCurrent, ke, massKg, maxCurrentA)),
      ke,
      massKg,
    ]),
    resistanceFromKeMassAndCurrent,
    noLoadCurrentFromKeAndMass: motorTrend((motor, ke) => [motor.noLoadCurrentA, ke, motor.massKg]),
    ratedLossFromMass: motorTrend(({ maxCurrentA = 0, resistanceOhm = 0, massKg }) => [
      maxCurrentA ** 2 * resistanceOhm,
      massKg,
    ]),
    motorInertiaFromBulk: motorTrend(({ rotorInertiaKgM2, massKg = 0, diameterM = 0 }) => [
      rotorInertiaKgM2,
      massKg * diameterM ** 2,
    ]),
    bladeMassFromDiameter: fitPowerLaw(
      propellers
        .filter((row) => row.fit && isLight(row))
        .map(({ massKg, size, diameterM }) => [massKg && size ? massKg / size.blades : undefined, diameterM]),
    ),
    escMassFromCurrent: fitPowerLaw(escs.map(({ massKg, currentA }) => [massKg, currentA])),
    packMassFromSize: fitPowerLaw(packs.map(({ massKg, cells, capacityAh }) => [massKg, cells * capacityAh])),
    cellResistanceFromCapacity: fitPowerLaw(
      packs.map(({ resistanceOhm = 0, cells, capacityAh }) => [resistanceOhm / cells, capacityAh]),
    ),
  };
}
