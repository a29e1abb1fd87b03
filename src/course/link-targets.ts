/** What the target of a page's link means. The proof of a course and the build of its site must agree on it. */

export function isExternal(target: string): boolean {
  return /^([a-z][a-z0-9+.-]*:|\/\/)/i.test(target);
}

export function isPicture(path: string): boolean {
  return /\.(png|jpe?g|gif|svg|webp|avif)$/i.test(path);
}

/** The path that a target spells, as in `my%20chart.png`. A `%` that starts no escape stands for itself. */
export function pathOfTarget(target: string): string {
  try {
    return decodeURIComponent(target);
  } catch {
    return target.replaceAll('%20', ' ');
  }
}
