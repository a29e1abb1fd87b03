import type { RequestListener } from 'node:http';
import { buildSite } from './build-site';
import { listen, originOf, siteHandler } from './site-server';

/** Builds a course's site and serves it until the process is interrupted. */
export async function serve(folder: string, options: { readonly port?: number }): Promise<void> {
  // Left to itself, Node ends on a signal without the `exit` event, on which the built site is removed.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit());

  // The port is taken first, so that a busy one is reported before the wait. Early requests wait for the build.
  let handler: Promise<RequestListener> | undefined;
  const server = await listen(options.port, (request, response) => {
    handler?.then(
      (handle) => handle(request, response),
      () => response.destroy(),
    );
  });
  try {
    console.log('Building the site…');
    handler = buildSite(folder).then(siteHandler);
    await handler;
  } catch (error) {
    server.close();
    throw error;
  }
  console.log(`Serving the course at ${originOf(server)}/`);
  console.log('Press Ctrl+C to stop.');
}
