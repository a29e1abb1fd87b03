import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { lookup } from 'mrmime';
import type { Files } from './site/files';
import { UsageError } from './usage-error';

const loopback = '127.0.0.1';
const usualPort = 4321;
const portsToTry = 50;

/** Answers requests from a site in memory, so that no path can reach any other file. */
export function siteHandler(site: Files, base = '/'): RequestListener {
  return (request, response) => {
    const send = (status: number, file: string): void => {
      const type = lookup(file) ?? 'application/octet-stream';
      response.writeHead(status, {
        'Content-Type': type.startsWith('text/') ? `${type};charset=utf-8` : type,
        // The names in _astro/ hold a hash of their content.
        'Cache-Control': file.startsWith('_astro/') ? 'max-age=31536000, immutable' : 'no-cache',
      });
      response.end(site.get(file));
    };
    const [, url = '', query] = /^([^?]*)(.*)$/s.exec(request.url ?? '') ?? [];
    const path = `${url}/`.startsWith(base) ? decoded(url.slice(base.length)) : undefined;
    if (path === undefined) send(404, '404.html');
    else if (site.has(path)) send(200, path);
    else if (url.endsWith('/') && site.has(`${path}index.html`)) send(200, `${path}index.html`);
    // A page's relative links work only if its own URL ends in a slash.
    else if (path === '' || site.has(`${path}/index.html`))
      response.writeHead(302, { Location: `${url}/${query}` }).end();
    else send(404, '404.html');
  };
}

function decoded(path: string): string | undefined {
  try {
    return decodeURIComponent(path);
  } catch {
    return undefined;
  }
}

/** Listens on the given port or, with none given, on the first free one from the usual. */
export async function listen(port: number | undefined, handler: RequestListener, address = loopback): Promise<Server> {
  const candidates = port === undefined ? Array.from({ length: portsToTry }, (_, step) => usualPort + step) : [port];
  for (const candidate of candidates) {
    const server = createServer(handler).listen(candidate, address);
    try {
      await once(server, 'listening');
      return server;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EACCES') throw new UsageError(`You may not use port ${candidate}. Choose another with --port.`);
      if (code === 'EADDRNOTAVAIL' || code === 'EAFNOSUPPORT')
        throw new UsageError(`This machine does not have the address ${address}. Choose another with --host.`);
      if (code !== 'EADDRINUSE') throw error;
    }
  }
  const busy = port === undefined ? `Ports ${usualPort} to ${candidates.at(-1)} are` : `Port ${port} is`;
  throw new UsageError(`${busy} already in use. Choose another with --port.`);
}

export function originOf(server: Server): string {
  const { address, port } = server.address() as AddressInfo;
  return `http://${isIPv6(address) ? `[${address}]` : address}:${port}`;
}
