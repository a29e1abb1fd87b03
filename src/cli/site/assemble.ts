/** Puts rendered pages together with the scripts, styles and search index that they need. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { escapePath } from '../../site/escape-path';
import { launcherRoute, packagingMark, rootMark, versionMark } from '../../site/marks';
import {
  type FileList,
  fileListName,
  offlineWorkerName,
  versionParameter,
} from '../../workbench/hosting/offline/file-list';
import { digestOf, type Files } from './files';
import { type RenderedCourse, rendererFolder } from './render-course';
import { searchIndex } from './search-index';

export const launcherFile = 'launch.html';

const notFound = '404/';
const launcher = `${launcherRoute}/`;

const markedUrl = new RegExp(`${rootMark.slice(0, -1)}/?([\\w%./-]*)`, 'g');

/** The files for a static host. Without a base path their links are relative, so that they work under any. */
export async function webSite(rendered: RenderedCourse, base?: string): Promise<Files> {
  const pages = ordinaryPages(rendered);
  const assets = new Map([...commonFiles(), ...rendered.files, ...(await searchIndex(pages))]);
  const version = versionOf([...assets, ...pages, ['base', base ?? '']]);
  const unhashed = new Set([...rendered.files.keys()].map(escapePath));
  const finish = (route: string, root: string): Uint8Array =>
    fill(rendered.pages.get(route) ?? '', version, 'web', (path) =>
      unhashed.has(path) ? `${root}${path}?${versionParameter}=${version}` : root + path,
    );
  const finished = new Map([...pages.keys()].map((route) => [route, finish(route, base ?? wayUp(route))]));
  return new Map([
    ...assets,
    ...[...finished].map(([route, html]) => [`${route}index.html`, html] as const),
    // A host shows this one page at any depth, so it has no way up that always holds.
    ['404.html', finish(notFound, base ?? '/')],
    [fileListName, Buffer.from(JSON.stringify(fileList(version, finished, assets)))],
    // Without it, GitHub Pages leaves out of a branch the folders whose names start with an underscore.
    ['.nojekyll', new Uint8Array()],
  ]);
}

/** The files for a learning system, where the path is unknown and a folder's URL may not give its index.html. */
export async function lmsSite(rendered: RenderedCourse): Promise<Files> {
  const named = (path: string): string =>
    /(^|\/)$/.test(path) || rendered.pages.has(`${path}/`) ? indexOf(path) : path;
  const finish = (html: string, route: string): Uint8Array =>
    fill(html, '', 'scorm', (path) => wayUp(route) + named(path));
  const pages = [...ordinaryPages(rendered)];
  const search = await searchIndex(new Map(pages.map(([route, html]) => [indexOf(route), html])));
  return new Map([
    ...[...commonFiles()].filter(([path]) => path !== offlineWorkerName),
    ...rendered.files,
    ...search,
    ...pages.map(([route, html]) => [indexOf(route), finish(html, route)] as const),
    [launcherFile, finish(rendered.pages.get(launcher) ?? '', '')],
  ]);
}

function ordinaryPages({ pages }: RenderedCourse): Map<string, string> {
  return new Map([...pages].filter(([route]) => route !== notFound && route !== launcher));
}

function fill(html: string, version: string, packaging: string, urlOf: (path: string) => string): Uint8Array {
  const linked = html.replace(markedUrl, (_marked, path) => urlOf(path));
  return Buffer.from(linked.replace(versionMark, version).replace(packagingMark, packaging));
}

function indexOf(route: string): string {
  return `${route.replace(/[^/]$/, '$&/')}index.html`;
}

function wayUp(route: string): string {
  return route.replace(/[^/]+/g, '..') || './';
}

function fileList(version: string, pages: Files, assets: Files): FileList {
  const files = [
    ...[...pages].map(([route, html]) => ({ url: route || './', bytes: html.length })),
    ...[...assets].map(([path, body]) => ({ url: escapePath(path), bytes: body.length, digest: digestOf(body) })),
  ];
  return { format: 1, version, files: files.sort((a, b) => (a.url < b.url ? -1 : 1)) };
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
