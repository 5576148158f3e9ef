export const simulationCommands = {};
