import { tiltReport } from '../../core/authority/tilt/tilt-report.ts';
import { TILT_HELP } from '../tilt/wording.ts';
import { formatNumber, formatQuantity, NO_VALUE } from '../../core/math/units.ts';
import { rowGroup } from './rows.ts';

export const tiltRows = rowGroup({
  title: 'Tilt',
  analyse: (vehicle) => ({ ...tiltReport(vehicle), rotorCount: vehicle.rotors.length }),
  rows: [
    { label: 'Independent axes', help: TILT_HELP.rank, text: ({ rank }) => `${rank} of 6`, merit: ({ rank }) => rank },
    {
      label: 'Six-axis ACAI',
      help: TILT_HELP.sixAxisAcai,
      text: ({ sixAxisAcai }) => formatNumber(sixAxisAcai),
      merit: ({ sixAxisAcai }) => sixAxisAcai,
    },
    {
      label: 'Sideways while level',
      help: `${TILT_HELP.sideForce} Here it is divided by the mass.`,
      text: ({ fullyActuated, sideAccelerationMS2 }, units) =>
        fullyActuated ? formatQuantity(sideAccelerationMS2, 'acceleration', units) : 'must lean',
      merit: ({ sideAccelerationMS2 }) => sideAccelerationMS2,
    },
    {
      label: 'Level after a failure',
      help: 'The single failures after which it is still fully actuated.',
      text: ({ fullyActuated, fullyActuatedWithout, rotorCount }) =>
        fullyActuated ? `${fullyActuatedWithout.length} of ${rotorCount}` : NO_VALUE,
      merit: ({ fullyActuatedWithout, rotorCount }) => fullyActuatedWithout.length / rotorCount,
    },
    {
      label: 'Lean in hover',
      help: TILT_HELP.lean,
      text: ({ lean }, units) => formatQuantity(lean?.angleRad, 'angle', units, 2),
      merit: ({ lean }) => lean && -lean.angleRad,
    },
  ],
});
