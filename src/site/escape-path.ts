/** A file's path as that of a URL, with nothing left that means something in a URL, in HTML or in JSON. */
export function escapePath(path: string): string {
  return encodeURI(path).replace(/[^\w%./-]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);
}
