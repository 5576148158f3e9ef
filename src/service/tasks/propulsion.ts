export const propulsionTasks = {};
