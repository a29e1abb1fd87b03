import type { Runtime } from '../runtime';
import type { ThreadRole } from '../trace';
import { ConsoleHost } from './console-host';
import type { Host } from './host';
import type { HostName } from './host-name';
import type { Script } from './script';
import { ServerHost } from './server-host';
import { UiHost } from './ui-host';

export function mainThreadRole(name: HostName): ThreadRole {
  if (name === 'console') return 'main';
  return name === 'aspnet' || name === 'aspnetcore' ? 'host' : 'ui';
}

export function createHost(runtime: Runtime, _script: Script): Host {
  switch (runtime.hostName) {
    case 'console':
      return new ConsoleHost(runtime);
    case 'aspnetcore':
      return new ServerHost(runtime, false);
    case 'aspnet':
      return new ServerHost(runtime, true);
    case 'wpf':
      return new UiHost(runtime, {
        contextType: 'System.Windows.Threading.DispatcherSynchronizationContext',
        hasContextPerMessage: true,
      });
    case 'winforms':
      return new UiHost(runtime, { contextType: 'System.Windows.Forms.WindowsFormsSynchronizationContext' });
    case 'unity':
      return new UiHost(runtime, { contextType: 'UnityEngine.UnitySynchronizationContext', framesPerSecond: 60 });
  }
}
