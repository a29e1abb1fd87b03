import type { Course } from '../../course/course';
import type { Problem } from '../../course/problem';

/** The `workerData` of a thread that runs the renderer. */
export interface RendererData {
  readonly course: Course;
  readonly folder: string;
}

/** What a thread can be asked. A route is a URL's path below the site's root, such as `progress/`. */
export interface Renderer {
  /** Those that every site has, whatever its course. */
  listRoutes(): string[];
  render(route: string): Promise<Rendering>;
}

export type Rendering = { readonly body: Uint8Array } | Failure;

export interface Failure {
  readonly cause: string;
  readonly problems?: readonly Problem[];
}
