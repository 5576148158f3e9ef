export const catalogueTasks = {};
