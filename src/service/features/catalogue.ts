export const catalogueCommands = {};
