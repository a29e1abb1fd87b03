import type { OfflineControl } from './control';

/** All that a first visit runs of offline use. It fetches and registers nothing. */
export function offerOfflineCopy(): void {
  const block = document.querySelector('.offline');
  const [button, bar, status] = [
    block?.querySelector('button'),
    block?.querySelector('progress'),
    block?.querySelector('p'),
  ];
  if (!button || !bar || !status) return;

  let control: OfflineControl | undefined;
  const load = async (): Promise<OfflineControl> => {
    const { OfflineControl } = await import('./control');
    control ??= new OfflineControl(button, bar, status);
    return control;
  };
  const sayUnreachable = (): void => status.replaceChildren(status.dataset.unreachable ?? '');
  button.addEventListener('click', () => load().then((loaded) => loaded.toggle(), sayUnreachable));
  navigator.serviceWorker
    ?.getRegistration()
    .then(async (registration) => registration && (await load()).showState())
    // Where storage is blocked there is no copy to tell of.
    .catch(() => {});
}
