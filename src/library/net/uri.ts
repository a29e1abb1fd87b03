import type { Machine } from '../../vm/machine';
import { ObjectValue, type Value } from '../../vm/values';
import { costs } from '../costs';
import { type Call, defineEnum, defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { defineException } from '../define-exception';
import { invalidOperation, required, unsupported } from '../errors';
import { absoluteText, authorityOf, escapeData, parseUri, resolve, type UriParts, unescapeData } from './uri-parts';

const uriKinds = { RelativeOrAbsolute: 0, Absolute: 1, Relative: 2 };

export class UriObject extends ObjectValue {
  original = '';
  /** Absent for a relative one. */
  parts: UriParts | undefined;
}

function charged(vm: Machine, text: string): string {
  vm.charge(text.length * costs.uriCharacter);
  return text;
}

/** Gives the reason why the text is not a URI of that kind, or null. */
function parse({ vm }: Call, self: UriObject, text: string, kind: number): string | null {
  const parsed = parseUri(charged(vm, text));
  self.original = text;
  if (parsed.kind === 'invalid') return `Invalid URI: ${parsed.reason}`;
  if (parsed.kind === 'absolute') {
    self.parts = parsed.parts;
    return kind === uriKinds.Relative
      ? "A relative URI cannot be created because the 'uriString' parameter represents an absolute URI."
      : null;
  }
  if (kind !== uriKinds.Absolute) return null;
  if (text.startsWith('/')) throw unsupported('a Uri for a file path');
  return `Invalid URI: ${text === '' ? 'The URI is empty.' : 'The format of the URI could not be determined.'}`;
}

function partsOf({ vm }: Call, self: UriObject): UriParts {
  if (!self.parts) throw invalidOperation(vm, 'This operation is not supported for a relative URI.');
  return self.parts;
}

function part(declaration: string, doc: string, read: (parts: UriParts, call: Call) => Value): LibraryMember {
  return member(`public ${declaration} { get; }`, doc, (call: Call, self: UriObject) =>
    read(partsOf(call, self), call),
  );
}

function combine(call: Call, base: UriObject | null, relative: string | null): string {
  const text = relative ?? '';
  const parts = partsOf(call, required(call.vm, base, 'baseUri'));
  return parseUri(text).kind === 'relative' ? resolve(parts, text) : text;
}

export const uriTypes: readonly NativeType[] = [
  defineEnum('System', 'public enum UriKind', 'Which kinds of address are allowed.', uriKinds),
  defineException(
    'System',
    'public class UriFormatException : FormatException',
    'The text is not a URI.',
    'One of the identified items was in an invalid format.',
  ),
  defineType(
    'System',
    'public class Uri',
    'A web address, absolute or relative.',
    [
      hidden('private Uri() { }'),
      hidden('private string Parse(string text, UriKind kind)', parse),
      hidden('private static string Combine(Uri baseUri, string relativeUri)', combine),
      member('public Uri(string uriString) : this(uriString, UriKind.Absolute) { }', 'Parses an absolute address.'),
      member(
        `public Uri(string uriString, UriKind uriKind) {
          string fault = Parse(uriString ?? throw new ArgumentNullException("uriString"), uriKind);
          if (fault != null) throw new UriFormatException(fault);
        }`,
        'Parses an address of the given kind.',
      ),
      member(
        'public Uri(Uri baseUri, string relativeUri) : this(Combine(baseUri, relativeUri)) { }',
        'Resolves an address against another.',
      ),
      member(
        'public Uri(Uri baseUri, Uri relativeUri) : this(baseUri, relativeUri.OriginalString) { }',
        'Resolves an address against another.',
      ),
      member(
        `public static bool TryCreate(string uriString, UriKind uriKind, out Uri result) {
          result = new Uri();
          if (uriString == null || result.Parse(uriString, uriKind) != null) result = null;
          return result is not null;
        }`,
        'Parses an address without throwing.',
      ),
      member(
        'public string OriginalString { get; }',
        'The text that it was made from.',
        (_: Call, self: UriObject) => self.original,
      ),
      member(
        'public bool IsAbsoluteUri { get; }',
        'Whether it has a scheme and a host.',
        (_: Call, self: UriObject) => self.parts !== undefined,
      ),
      part('string AbsoluteUri', 'All of it, escaped.', absoluteText),
      part('string Scheme', 'Such as https.', ({ scheme }) => scheme),
      part('string Host', 'The name of the server.', ({ host }) => host),
      part('int Port', 'The port, given or implied.', ({ port }) => port),
      part('string Authority', 'The host, and the port if it is unusual.', authorityOf),
      part('string AbsolutePath', 'The path, escaped.', ({ path }) => path),
      part('string LocalPath', 'The path, unescaped.', ({ path }, { vm }) => unescapeData(charged(vm, path))),
      part('string Query', 'The query, with its question mark.', ({ query }) => query),
      part('string Fragment', 'The fragment, with its hash sign.', ({ fragment }) => fragment),
      part('string PathAndQuery', 'The path and the query.', ({ path, query }) => path + query),
      part('string[] Segments', 'The path, cut after each slash.', ({ path }, { vm }) =>
        vm.newArray(vm.core.of('string'), path.split(/(?<=\/)/)),
      ),
      member(
        'public override string ToString()',
        'All of it, for people to read.',
        ({ vm }: Call, { parts, original }: UriObject) =>
          parts
            ? unescapeData(charged(vm, absoluteText(parts)), (character) => !/[!#-/:;=?@[\\\]]/.test(character))
            : original,
      ),
      hidden('private string Identity => IsAbsoluteUri ? Scheme + "://" + Authority + PathAndQuery : OriginalString;'),
      member(
        `public override bool Equals(object comparand) {
          Uri other = comparand as Uri;
          if (comparand is string text) TryCreate(text, UriKind.RelativeOrAbsolute, out other);
          return other is not null && Identity == other.Identity;
        }`,
        'Whether both are the same address, fragments aside.',
      ),
      member('public override int GetHashCode() => Identity.GetHashCode();', 'A number that equal addresses share.'),
      member(
        'public static bool operator ==(Uri uri1, Uri uri2) => object.Equals(uri1, uri2);',
        'Whether both are the same address.',
      ),
      member(
        'public static bool operator !=(Uri uri1, Uri uri2) => !object.Equals(uri1, uri2);',
        'Whether they differ.',
      ),
      member(
        'public static string EscapeDataString(string stringToEscape)',
        'Escapes text for use in an address.',
        ({ vm }: Call, text: string | null) => escapeData(charged(vm, required(vm, text, 'stringToEscape'))),
      ),
      member(
        'public static string UnescapeDataString(string stringToUnescape)',
        'Undoes the escapes.',
        ({ vm }: Call, text: string | null) => unescapeData(charged(vm, required(vm, text, 'stringToUnescape'))),
      ),
      member(
        'public static bool IsWellFormedUriString(string uriString, UriKind uriKind) => TryCreate(uriString, uriKind, out _) && uriString.IndexOfAny(" \\\\\\"<>^{}|".ToCharArray()) < 0;',
        'Whether it needs no escaping to be an address.',
      ),
      member('public static readonly string UriSchemeHttp = "http";', 'The name of a scheme.'),
      member('public static readonly string UriSchemeHttps = "https";', 'The name of a scheme.'),
    ],
    { allocate: (type) => new UriObject(type) },
  ),
];
