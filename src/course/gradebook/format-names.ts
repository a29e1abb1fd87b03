export const formatNames = ['csv', 'canvas', 'moodle', 'json', 'gradescope'] as const;

export type FormatName = (typeof formatNames)[number];
