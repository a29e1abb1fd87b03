export const hostNames = ['console', 'aspnetcore', 'wpf', 'winforms', 'aspnet', 'unity'] as const;

export type HostName = (typeof hostNames)[number];
