import { unsupported } from '../errors';

/** An absolute address, normalized and escaped as `Uri.AbsoluteUri` shows it. */
export interface UriParts {
  readonly scheme: string;
  readonly host: string;
  readonly port: number;
  readonly isDefaultPort: boolean;
  readonly path: string;
  readonly query: string;
  readonly fragment: string;
}

export type ParsedUri =
  | { readonly kind: 'absolute'; readonly parts: UriParts }
  | { readonly kind: 'relative' }
  | { readonly kind: 'invalid'; readonly reason: string };

const defaultPorts: ReadonlyMap<string, number> = new Map([
  ['http', 80],
  ['https', 443],
  ['ws', 80],
  ['wss', 443],
  ['ftp', 21],
]);

const unreserved = /^[\w.~-]$/;

/** Percent-encodes whatever `needsEscape` matches, as UTF-8. */
function escapeMatches(text: string, needsEscape: RegExp): string {
  const hex = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  return text.replace(needsEscape, (match) => [...new TextEncoder().encode(match)].map(hex).join(''));
}

export function escapeData(text: string): string {
  return escapeMatches(text, /[^\w.~-]+/g);
}

/** Decodes the escapes whose characters are wanted, and leaves alone those that are not valid UTF-8. */
export function unescapeData(text: string, isWanted: (character: string) => boolean = () => true): string {
  return text.replace(/%[0-7][\da-f]|%[c-f][\da-f](?:%[89ab][\da-f])+/gi, (escaped) => {
    const bytes = Uint8Array.from(escaped.slice(1).split('%'), (digits) => Number.parseInt(digits, 16));
    const character = new TextDecoder().decode(bytes);
    return !character.includes('\ufffd') && isWanted(character) ? character : escaped;
  });
}

function normalize(text: string): string {
  const plain = unescapeData(text, (character) => unreserved.test(character));
  return escapeMatches(plain, /[^!#-;=?-[\]_a-z~]+|%(?![\dA-Fa-f]{2})/g);
}

function removeDotSegments(path: string): string {
  const kept: string[] = [];
  const segments = path.split('/').slice(1);
  for (const [index, segment] of segments.entries()) {
    if (segment === '..') kept.pop();
    if (segment !== '.' && segment !== '..') kept.push(segment);
    else if (index === segments.length - 1) kept.push('');
  }
  return `/${kept.join('/')}`;
}

export function parseUri(given: string): ParsedUri {
  const text = given.trim();
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(text)?.[1].toLowerCase();
  if (scheme === undefined) return { kind: 'relative' };
  const defaultPort = defaultPorts.get(scheme);
  const match = /^\/\/([^/?#:]*)(?::([^/?#]*))?([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(text.slice(scheme.length + 1));
  if (defaultPort === undefined || !match || /[@[\u0080-\uffff]/.test(match[1] + match[2])) {
    throw unsupported(`a Uri of the form '${text}'`);
  }
  const [, host, portText, path, query = '', fragment = ''] = match;
  const port = portText ? Number(portText) : defaultPort;
  if (!/^[\w-]+(\.[\w-]+)*\.?$/.test(host)) return { kind: 'invalid', reason: 'The hostname could not be parsed.' };
  if (!/^\d*$/.test(portText ?? '') || port > 0xffff) return { kind: 'invalid', reason: 'Invalid port specified.' };
  return {
    kind: 'absolute',
    parts: {
      scheme,
      host: host.toLowerCase(),
      port,
      isDefaultPort: port === defaultPort,
      path: removeDotSegments(normalize(path.replaceAll('\\', '/'))),
      query: normalize(query),
      fragment: normalize(fragment),
    },
  };
}

export function authorityOf({ host, port, isDefaultPort }: UriParts): string {
  return isDefaultPort ? host : `${host}:${port}`;
}

export function absoluteText(parts: UriParts): string {
  return `${parts.scheme}://${authorityOf(parts)}${parts.path}${parts.query}${parts.fragment}`;
}

/** The text of a relative reference, made absolute as RFC 3986 says. */
export function resolve(base: UriParts, relative: string): string {
  if (relative.startsWith('//')) return `${base.scheme}:${relative}`;
  const origin = `${base.scheme}://${authorityOf(base)}`;
  if (relative.startsWith('/')) return origin + relative;
  if (relative.startsWith('?')) return origin + base.path + relative;
  if (relative === '' || relative.startsWith('#')) return origin + base.path + base.query + relative;
  return origin + base.path.slice(0, base.path.lastIndexOf('/') + 1) + relative;
}
