import { randomUUID } from 'node:crypto';
import type { RequestListener, ServerResponse } from 'node:http';
import { hostingStrings } from '../../workbench/strings/hosting';
import { siteHandler } from '../site-server';
import type { Files } from './files';

const eventsPath = '/_await-lab-changes';

/** Serves a course that is being edited: its latest site, or else what is wrong with it. Open pages follow. */
export class Preview {
  private handler: RequestListener = () => {};
  private edition = '';
  private readonly followers = new Set<ServerResponse>();

  readonly handle: RequestListener = (request, response) => {
    if (request.url !== eventsPath) {
      this.handler(request, response);
      return;
    }
    response.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' });
    this.followers.add(response.on('close', () => this.followers.delete(response)));
    this.tell(response);
  };

  showSite(site: Files): void {
    this.show((script) => {
      const following = (html: Uint8Array): Uint8Array =>
        Buffer.from(Buffer.from(html).toString().replace('</head>', `${script}</head>`));
      return siteHandler(
        new Map([...site].map(([path, body]) => [path, path.endsWith('.html') ? following(body) : body])),
      );
    });
  }

  showMistake(report: string): void {
    // Not a status of 500 or more, on which a browser with a saved copy of the course would show that.
    this.show((script) => (_request, response) => {
      response.writeHead(422, { 'Content-Type': 'text/html;charset=utf-8', 'Cache-Control': 'no-store' });
      response.end(mistakePage(report, script));
    });
  }

  private show(handlerWith: (script: string) => RequestListener): void {
    this.edition = randomUUID();
    this.handler = handlerWith(followScript(this.edition));
    for (const follower of this.followers) this.tell(follower);
  }

  private tell(follower: ServerResponse): void {
    follower.write(`data: ${this.edition}\n\n`);
  }
}

/** A browser has six connections to a host, so a hidden tab gives up its own, and catches up when it is shown. */
function followScript(edition: string): string {
  return `<script type="module">
let changes;
function follow() {
  changes?.close();
  if (document.hidden) return;
  changes = new EventSource('${eventsPath}');
  changes.onmessage = ({ data }) => data === '${edition}' || location.reload();
}
document.addEventListener('visibilitychange', follow);
follow();
</script>`;
}

function mistakePage(report: string, script: string): string {
  const { title, advice } = hostingStrings.mistake;
  const text = report.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<!doctype html>
<html lang="en">
<head>
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>
:root { color-scheme: light dark; font: 1rem / 1.6 system-ui, sans-serif; background: light-dark(#faf9f5, #151a1c) }
main { max-width: 52rem; margin: 3rem auto; padding: 0 0.5rem }
h1 { font-size: 1.6rem; line-height: 1.25 }
pre { padding: 1rem; border-radius: 0.5rem; background: light-dark(#f9e9e5, #35262a); white-space: pre-wrap; overflow-wrap: anywhere }
</style>
${script}
</head>
<body><main><h1>${title}</h1><pre>${text}</pre><p>${advice}</p></main></body>
</html>`;
}
