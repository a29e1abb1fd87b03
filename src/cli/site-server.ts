import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { UsageError } from './usage-error';

const loopback = '127.0.0.1';
const usualPort = 4321;
const portsToTry = 50;

/** Answers requests from a built site. Only the files found in it now are ever served, whatever path is asked for. */
export function siteHandler(folder: string, base = '/'): RequestListener {
  const notFoundPage = readFileSync(join(folder, '404.html'));
  const files = sirv(folder, {
    etag: true,
    setHeaders: (response, path) =>
      // The names in _astro/ hold a hash of their content.
      response.setHeader('Cache-Control', path.startsWith('/_astro/') ? 'max-age=31536000, immutable' : 'no-cache'),
  });

  return (request, response) => {
    const notFound = (): void => {
      response.writeHead(404, { 'Content-Type': 'text/html;charset=utf-8' }).end(notFoundPage);
    };
    const url = request.url ?? '';
    // A page's relative links work only if its own URL ends in a slash.
    const page = /^((?:\/[\w-]+)+)(\?.*)?$/.exec(url);
    if (page) response.writeHead(302, { Location: `${page[1]}/${page[2] ?? ''}` }).end();
    else if (!url.startsWith(base)) notFound();
    else {
      request.url = url.slice(base.length - 1);
      files(request, response, notFound);
    }
  };
}

/** Listens on the loopback address: on the given port or, with none given, on the first free one from the usual. */
export async function listen(port: number | undefined, handler: RequestListener): Promise<Server> {
  const candidates = port === undefined ? Array.from({ length: portsToTry }, (_, step) => usualPort + step) : [port];
  for (const candidate of candidates) {
    const server = createServer(handler).listen(candidate, loopback);
    try {
      await once(server, 'listening');
      return server;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EACCES') throw new UsageError(`You may not use port ${candidate}. Choose another with --port.`);
      if (code !== 'EADDRINUSE') throw error;
    }
  }
  const busy = port === undefined ? `Ports ${usualPort} to ${candidates.at(-1)} are` : `Port ${port} is`;
  throw new UsageError(`${busy} already in use. Choose another with --port.`);
}

export function originOf(server: Server): string {
  return `http://${loopback}:${(server.address() as AddressInfo).port}`;
}
