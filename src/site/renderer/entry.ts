import type { SSRManifest } from 'astro';
import { App } from 'astro/app';
import { rootMark } from '../marks';
import type { Renderer } from './protocol';
import { failureStatus } from './report-failure';

/** Astro calls this with what it knows of the site, and exports the result from the built renderer. */
export function createExports(manifest: SSRManifest): Renderer {
  // Astro starts on a page's parts before it awaits them, so a part can fail a moment before the page does.
  process.on('unhandledRejection', () => {});
  const app = new App(manifest, false);
  return {
    listRoutes: () =>
      manifest.routes.flatMap(({ routeData: { pathname, type, origin } }) =>
        pathname && origin !== 'internal' ? [pathname.slice(1) + (type === 'page' ? '/' : '')] : [],
      ),

    async render(route) {
      const response = await app.render(new Request(`http://localhost${rootMark}${route}`));
      if (response.status === failureStatus) return response.json();
      if (!response.ok && route !== '404/') return { cause: `The renderer answered ${response.status}.` };
      return { body: new Uint8Array(await response.arrayBuffer()) };
    },
  };
}
