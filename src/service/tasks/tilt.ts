export const tiltTasks = {};
