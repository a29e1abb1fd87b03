export const hostNames = ['console', 'aspnetcore', 'wpf', 'winforms', 'aspnet', 'unity'] as const;

export type HostName = (typeof hostNames)[number];

/** Such a host takes scripted clicks. */
export function hasUiThread(host: HostName): boolean {
  return host === 'wpf' || host === 'winforms' || host === 'unity';
}

/** Such a host takes scripted requests. */
export function isServer(host: HostName): boolean {
  return host === 'aspnet' || host === 'aspnetcore';
}
