export const tuningTasks = {};
