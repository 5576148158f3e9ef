/** How each source of the input tables is credited beside a part. docs/credits.md has the addresses and licences. */
export const SOURCES: Record<string, string> = {
  kde: 'KDE Direct data sheets and dynamometer tables, collected by CWRU VTOL',
  swri: "Maker's figures, from the SwRI UAV corpus by way of the LOGiCS project",
  sizinglab: "Maker's figures, compiled by M. Budinger, A. Ochotorena and S. Delbecq (SizingLab)",
  turbeye: "Maker's figures, compiled by the TurbEye project",
  motordb: "Maker's figures, compiled by Marc Frank",
  strawson: 'Thrust-stand tests by PengCheng Cao and James Strawson',
  'apc-2022': 'Computed, not measured, by APC Propellers',
  uiuc: 'Measured by Brandt, Deters, Ananda, Dantsker, Caccamo and Selig (UIUC Propeller Data Site)',
  toombs: 'T-Motor test tables, typed by Nathan Toombs',
  optimiser: "Maker's tables and data sheets, transcribed by Tomer156",
  napl: "Maker's data sheets and tables, compiled by the napl project",
};
