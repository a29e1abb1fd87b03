import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { packagingMark, rootMark, versionMark } from '../../site/marks';
import { digestOf, type Files } from './files';
import { type RenderedCourse, rendererFolder } from './render-course';
import { searchIndex } from './search-index';

const notFoundRoute = '404/';

const markedUrl = new RegExp(`${rootMark.slice(0, -1)}/?([\\w%./-]*)`, 'g');

/** The files for a static host. Without a base path their links are relative, so that they work under any. */
export async function webSite(rendered: RenderedCourse, base?: string): Promise<Files> {
  const files = new Map([...commonFiles(), ...rendered.files, ...(await searchIndex(rendered.pages))]);
  const version = versionOf([...files, ...rendered.pages, ['base', base ?? '']]);
  for (const [route, html] of rendered.pages) {
    // A host shows this one page at any depth, so it has no way up that always holds.
    const [file, root] =
      route === notFoundRoute ? ['404.html', base ?? '/'] : [`${route}index.html`, base ?? wayUp(route)];
    files.set(
      file,
      fill(html, (path) => root + path, version, 'web'),
    );
  }
  // Without it, GitHub Pages leaves out of a branch the folders whose names start with an underscore.
  return files.set('.nojekyll', new Uint8Array());
}

function fill(html: string, urlOf: (path: string) => string, version: string, packaging: string): Uint8Array {
  const linked = html.replace(markedUrl, (_marked, path) => urlOf(path));
  return Buffer.from(linked.replace(versionMark, version).replace(packagingMark, packaging));
}

function wayUp(route: string): string {
  return route.replace(/[^/]+/g, '..') || './';
}

function commonFiles(): Files {
  const folder = join(rendererFolder, 'client');
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return new Map(
    paths
      .filter((path) => statSync(join(folder, path)).isFile())
      .map((path) => [path.replaceAll('\\', '/'), readFileSync(join(folder, path))]),
  );
}

function versionOf(parts: readonly (readonly [string, string | Uint8Array])[]): string {
  const lines = parts.map(([path, content]) => `${path} ${digestOf(content)}`).sort();
  return Buffer.from(digestOf(lines.join('\n')), 'base64').toString('hex', 0, 8);
}
