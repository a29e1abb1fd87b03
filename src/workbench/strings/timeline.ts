export const timelineStrings = {};
