export const viewsStrings = {};
