import { sum } from '../../../core/math/index.ts';
import { PX4_AIRMODES, type Px4Rotor, type Px4Setup, type Px4Tilt } from '../../../core/firmware/index.ts';
import { floats, integers, type Parameter } from '../parameter-text.ts';
import { PX4_AIRFRAME } from './read.ts';

const FAILURE_MODES: Record<Px4Setup['failure'], number> = {
  ignore: 0,
  remove: 1,
  'stop-opposite': 1,
  'reverse-opposite': 2,
};

export function px4Parameters(setup: Px4Setup): Parameter[] {
  const { rotors, tilts, battery, maxTiltDeg } = setup;
  return [
    ...integers({
      CA_AIRFRAME: tilts.length > 0 ? PX4_AIRFRAME.withTilt : PX4_AIRFRAME.multirotor,
      CA_METHOD: setup.method,
      MC_AIRMODE: PX4_AIRMODES.indexOf(setup.airmode),
      CA_FAILURE_MODE: FAILURE_MODES[setup.failure],
    }),
    ...floats(setup.reverseShare === null ? {} : { CA_REV_THR_FRAC: setup.reverseShare }),
    ...(setup.failure === 'ignore' ? [] : detectionParameters(setup)),
    ...integers({
      CA_R_REV: sum(rotors.map(({ reversible }, index) => (reversible ? 2 ** index : 0))),
      CA_ROTOR_COUNT: rotors.length,
    }),
    ...rotors.flatMap((rotor, index) => rotorParameters(rotor, index, setup)),
    ...integers({ CA_SV_TL_COUNT: tilts.length }),
    ...tilts.flatMap(tiltParameters),
    ...floats({
      THR_MDL_FAC: setup.expo,
      MPC_THR_HOVER: setup.hoverThrottle,
      MPC_THR_MIN: setup.leastThrottle,
      MPC_MANTHR_MIN: setup.leastManualThrottle,
      ...(setup.greatestThrottle < 1 && { MPC_THR_MAX: setup.greatestThrottle }),
      ...(maxTiltDeg !== null && { MPC_TILTMAX_AIR: maxTiltDeg, MPC_MAN_TILT_MAX: maxTiltDeg }),
    }),
    ...(battery
      ? [
          ...integers({ BAT1_N_CELLS: battery.cells }),
          ...floats({
            BAT1_CAPACITY: battery.capacityMah,
            BAT1_V_CHARGED: battery.chargedV,
            BAT1_V_EMPTY: battery.emptyV,
            BAT1_R_INTERNAL: battery.resistanceOhm,
          }),
        ]
      : []),
  ];
}

/** The check is never switched on without its thresholds. */
function detectionParameters({ detection, version }: Px4Setup): Parameter[] {
  if (!detection) return integers({ FD_ACT_EN: 0 });
  const { delayS, undercurrent, band } = detection;
  const parameters = undercurrent || band ? integers({ FD_ACT_EN: 1 }) : [];
  if (undercurrent) {
    parameters.push(
      ...floats({ FD_ACT_MOT_THR: undercurrent.leastCommand, FD_ACT_MOT_C2T: undercurrent.slopeA }),
      ...integers({ FD_ACT_MOT_TOUT: Math.round(1000 * delayS) }),
    );
  }
  if (band) {
    parameters.push(
      ...floats({ MOTFAIL_C2T: band.slopeA, MOTFAIL_OFF: band.offsetA, MOTFAIL_TIME: delayS }),
      // The development branch has had these names for the same band.
      ...floats(
        version === 'main'
          ? {
              MOTFAIL_LOW_OFF: band.offsetA,
              MOTFAIL_HIGH_OFF: band.offsetA,
              MOTFAIL_OVER: band.offsetA,
              MOTFAIL_OVR_TIME: delayS,
            }
          : {},
      ),
      // Only with this does an ESC that falls silent count as failed.
      ...integers({ COM_ARM_CHK_ESCS: 1 }),
    );
  }
  return parameters;
}

function rotorParameters(
  { position, axis, ct, km }: Px4Rotor,
  index: number,
  { tilts, slewTime }: Px4Setup,
): Parameter[] {
  const [[PX, PY, PZ], [AX, AY, AZ]] = [position, axis];
  return [
    ...floats({ PX, PY, PZ, AX, AY, AZ, CT: ct, KM: km }).map(({ name, value }) => ({
      name: `CA_ROTOR${index}_${name}`,
      value,
    })),
    ...integers({ [`CA_ROTOR${index}_TILT`]: tilts.findIndex(({ motor }) => motor === index) + 1 }),
    { name: `CA_R${index}_SLEW`, value: slewTime },
  ];
}

function tiltParameters({ directionDeg, limitDeg, yaws }: Px4Tilt, index: number): Parameter[] {
  const tilt = `CA_SV_TL${index}`;
  return [
    ...integers({ [`${tilt}_CT`]: yaws ? 1 : 0, [`${tilt}_TD`]: directionDeg }),
    ...floats({ [`${tilt}_MINA`]: -limitDeg, [`${tilt}_MAXA`]: limitDeg }),
  ];
}
