export const progressStrings = {};
