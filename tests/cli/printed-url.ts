import { createInterface } from 'node:readline';

/** The URL that `await-lab serve` prints once it is ready. */
export async function printedUrl(output: NodeJS.ReadableStream) {
  for await (const line of createInterface(output)) {
    const url = /http:\/\/127\.0\.0\.1:\d+\//.exec(line);
    if (url) return url[0];
  }
  throw new Error('await-lab serve ended without printing a URL.');
}
