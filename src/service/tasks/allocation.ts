export const allocationTasks = {};
