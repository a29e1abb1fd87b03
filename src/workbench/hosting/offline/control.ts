/** The "Save for offline" control of `Offline.astro`. A page loads this on a click, or if the course is saved already. */
import { hostingStrings } from '../../strings/hosting';
import { thisSite } from '../this-site';
import { removeCopies, saveCopy, savedCopies, sizeOf, WrongFileError } from './copies';
import { offlineWorkerName } from './file-list';

const words = hostingStrings.offline;

export class OfflineControl {
  private readonly root = thisSite().root;
  private state: 'unsaved' | 'busy' | 'saved' = 'unsaved';

  constructor(
    private readonly button: HTMLButtonElement,
    private readonly bar: HTMLProgressElement,
    private readonly status: HTMLElement,
  ) {}

  async showState(): Promise<void> {
    const [copy] = (await this.registration()) ? await savedCopies(this.root) : [];
    if (this.state !== 'busy' && copy) this.show('saved', words.saved(sizeOf(copy)));
  }

  async toggle(): Promise<void> {
    const before = this.state;
    if (before === 'busy') return;
    if (!navigator.serviceWorker) {
      this.show(before, isSecureContext ? words.unsupported : words.needsHttps, true);
      return;
    }
    try {
      await (before === 'saved' ? this.remove() : this.save());
    } catch (error) {
      this.show(before, causeOf(error), true);
    }
  }

  private async save(): Promise<void> {
    this.bar.value = 0;
    this.show('busy', words.saving);
    let size = 0;
    const registration = await navigator.serviceWorker.register(new URL(offlineWorkerName, this.root));
    await saveCopy(this.root, (bytes, total) => {
      this.bar.value = bytes / total;
      size = total;
    });
    await untilActive(registration);
    this.show('saved', words.saved(size));
  }

  private async remove(): Promise<void> {
    await (await this.registration())?.unregister();
    await removeCopies(this.root);
    this.show('unsaved', words.removed);
  }

  /** Not that of another course further up the path, which covers this one too. */
  private async registration(): Promise<ServiceWorkerRegistration | undefined> {
    const found = await navigator.serviceWorker.getRegistration(this.root);
    return found?.scope === this.root.href ? found : undefined;
  }

  private show(state: OfflineControl['state'], message: string, isFailure = false): void {
    this.state = state;
    this.button.textContent = state === 'saved' ? words.remove : words.save;
    // Not `disabled`, which would take the focus away.
    this.button.setAttribute('aria-disabled', String(state === 'busy'));
    this.bar.hidden = state !== 'busy';
    this.status.textContent = message;
    this.status.classList.toggle('failed', isFailure);
  }
}

async function untilActive(registration: ServiceWorkerRegistration): Promise<void> {
  const worker = registration.active ?? registration.waiting ?? registration.installing;
  while (worker?.state !== 'activated') {
    if (!worker || worker.state === 'redundant') throw new DOMException('The worker did not start.');
    await new Promise((changed) => worker.addEventListener('statechange', changed, { once: true }));
  }
}

function causeOf(error: unknown): string {
  if (error instanceof WrongFileError) return words[error.fault](error.file);
  if (error instanceof DOMException) return error.name === 'QuotaExceededError' ? words.full : words.unsupported;
  return words.unreachable;
}
