/** Runs only for a reader who saved the course. The host comes first, so a saved copy never hides a new version. */
import { renewCopy, savedCopies } from './copies';
import { versionOfPage, versionParameter } from './file-list';

interface WorkerEvent {
  readonly request: Request;
  respondWith(response: Promise<Response>): void;
  waitUntil(work: Promise<unknown>): void;
}

/** TypeScript's own types for a service worker cannot be loaded beside those of the DOM. */
declare const self: {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate' | 'fetch', listener: (event: WorkerEvent) => void): void;
};

/** How long a page waits for a connection that neither answers nor fails. */
const patienceMs = 4000;

const root = new URL(self.registration.scope);

self.addEventListener('install', () => self.skipWaiting());
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(root.href)) return;
  if (request.mode === 'navigate') event.respondWith(page(event));
  else if (request.cache !== 'no-store') event.respondWith(file(request));
});

async function page(event: WorkerEvent): Promise<Response> {
  const hosted = fetch(event.request, { cache: 'no-cache' });
  event.waitUntil(hosted.then((response) => renewFrom(response.clone())).catch(() => {}));
  const saved = await savedPage(new URL(event.request.url));
  if (!saved) return hosted;
  const answer = await inTime(hosted);
  return answer && answer.status < 500 ? answer : saved;
}

async function renewFrom(hosted: Response): Promise<void> {
  const version = versionOfPage(await hosted.text());
  if (version) await renewCopy(root, version);
}

async function savedPage({ origin, pathname, search }: URL): Promise<Response | undefined> {
  const [newest] = await savedCopies(root).catch(() => []);
  const url = origin + pathname.replace(/\/index\.html$/, '/');
  if (await newest?.cache.match(`${url}/`)) return Response.redirect(`${url}/${search}`);
  return newest?.cache.match(url);
}

async function file(request: Request): Promise<Response> {
  const { origin, pathname, searchParams } = new URL(request.url);
  const version = searchParams.get(versionParameter);
  const copies = (await savedCopies(root).catch(() => [])).filter((copy) => !version || copy.version === version);
  const saved = (await Promise.all(copies.map(({ cache }) => cache.match(origin + pathname)))).find(Boolean);
  if (!saved) return fetch(request);
  // The names in _astro/ hold a hash of their content.
  if (version || pathname.startsWith(`${root.pathname}_astro/`)) return saved;
  const hosted = await inTime(fetch(request, { cache: 'no-cache' }));
  return hosted?.ok ? hosted : saved;
}

/** Undefined if the host cannot be reached, or is too slow. */
function inTime(hosted: Promise<Response>): Promise<Response | undefined> {
  return Promise.race([
    hosted.catch(() => undefined),
    new Promise<undefined>((giveUp) => setTimeout(giveUp, patienceMs)),
  ]);
}
