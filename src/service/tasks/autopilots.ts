export const autopilotsTasks = {};
