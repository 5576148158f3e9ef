import { wholePercent } from './findings.ts';

const OWN = "On the design's own mission.";
const FAILED = 'With the worst rotor out from the worst moment, holding its heading.';
const spare = (share: number | null): string => (share !== null && share <= 0 ? 'cannot fly it' : wholePercent(share));

export const ANSWER_HELP = {
  radius: 'How far away the job may be: the first cruise, when it and the way back grow together, at the set speeds.',
  range: 'The whole distance over the ground, with every cruise stretched alike, at the set speeds.',
  wind: 'The strongest steady wind, from the mission’s direction, in which it is still flown as planned.',
};

export const MISSION_METRIC_WORDING = {
  missionChargeLeft: { help: `The charge at landing, less the reserve. ${OWN}`, text: spare },
  missionChargeLeftFailed: { help: `The charge at landing, less the reserve. ${FAILED}`, text: spare },
  missionEnergy: { help: `From a full battery. ${OWN}` },
  missionEnergyPerKgKm: { help: `For each kilogram of payload at take-off and each kilometre flown. ${OWN}` },
  missionRadius: { help: `${ANSWER_HELP.radius} ${OWN}` },
  missionRadiusFailed: { help: `${ANSWER_HELP.radius} ${FAILED}` },
  missionRange: { help: `${ANSWER_HELP.range} ${OWN}` },
  missionRangeFailed: { help: `${ANSWER_HELP.range} ${FAILED}` },
  missionWind: { help: `${ANSWER_HELP.wind} ${OWN}` },
  missionWindFailed: { help: `${ANSWER_HELP.wind} ${FAILED}` },
};
