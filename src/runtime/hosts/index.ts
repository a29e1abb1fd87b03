import type { Runtime } from '../runtime';
import type { ThreadRole } from '../trace';
import { ConsoleHost } from './console-host';
import { GameHost } from './game-host';
import type { Host } from './host';
import { type HostName, isServer } from './host-name';
import type { Script } from './script';
import { ServerHost } from './server-host';
import { UiHost } from './ui-host';

const wpf = { contextType: 'System.Windows.Threading.DispatcherSynchronizationContext', isDispatcher: true };
const windowsForms = { contextType: 'System.Windows.Forms.WindowsFormsSynchronizationContext', isDispatcher: false };

export function mainThreadRole(name: HostName): ThreadRole {
  if (name === 'console') return 'main';
  return isServer(name) ? 'host' : 'ui';
}

export function createHost(runtime: Runtime, { clicks = [], requests }: Script): Host {
  switch (runtime.hostName) {
    case 'console':
      return new ConsoleHost(runtime);
    case 'aspnetcore':
    case 'aspnet':
      return new ServerHost(runtime, requests);
    case 'wpf':
      return new UiHost(runtime, wpf, clicks);
    case 'winforms':
      return new UiHost(runtime, windowsForms, clicks);
    case 'unity':
      return new GameHost(runtime, clicks);
  }
}
