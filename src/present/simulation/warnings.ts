export const SIMULATION_WARNINGS = {};
