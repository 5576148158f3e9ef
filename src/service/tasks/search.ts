export const searchTasks = {};
