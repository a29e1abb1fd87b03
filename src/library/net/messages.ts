import { type Call, defineEnum, defineType, hidden, member, type NativeType } from '../declare';
import { defineException } from '../define-exception';
import { reasonPhrases } from './status-codes';

const namespace = 'System.Net.Http';

const method = defineType(namespace, 'public class HttpMethod', 'What a request asks for: GET, POST and so on.', [
  member('public HttpMethod(string method) { Method = method; }', 'Makes one by name.'),
  member('public string Method { get; }', 'Its name.'),
  ...['Get', 'Post', 'Put', 'Patch', 'Delete', 'Head', 'Options'].map((name) =>
    member(
      `public static HttpMethod ${name} { get; } = new HttpMethod("${name.toUpperCase()}");`,
      `${name.toUpperCase()}.`,
    ),
  ),
  member('public override string ToString() => Method;', 'Its name.'),
  member(
    'public override bool Equals(object obj) => obj is HttpMethod other && string.Equals(Method, other.Method, StringComparison.OrdinalIgnoreCase);',
    'Whether the names match, in any case.',
  ),
  member(
    'public override int GetHashCode() => Method.ToUpperInvariant().GetHashCode();',
    'A number that equal methods share.',
  ),
  member(
    'public static bool operator ==(HttpMethod left, HttpMethod right) => object.Equals(left, right);',
    'Whether the names match.',
  ),
  member(
    'public static bool operator !=(HttpMethod left, HttpMethod right) => !object.Equals(left, right);',
    'Whether they differ.',
  ),
]);

const request = defineType(
  namespace,
  'public class HttpRequestMessage : IDisposable',
  'A request. It can be sent once.',
  [
    hidden('internal bool WasSent'),
    hidden(
      'internal static Uri ParseUri(string text) => string.IsNullOrEmpty(text) ? null : new Uri(text, UriKind.RelativeOrAbsolute);',
    ),
    member('public HttpRequestMessage() { Method = HttpMethod.Get; }', 'Makes a GET with no address.'),
    member(
      'public HttpRequestMessage(HttpMethod method, string requestUri) : this(method, ParseUri(requestUri)) { }',
      'Makes a request.',
    ),
    member(
      'public HttpRequestMessage(HttpMethod method, Uri requestUri) { Method = method ?? throw new ArgumentNullException("method"); RequestUri = requestUri; }',
      'Makes a request.',
    ),
    member('public HttpMethod Method { get; set; }', 'What it asks for.'),
    member('public Uri RequestUri { get; set; }', 'Where it goes.'),
    member('public HttpContent Content { get; set; }', 'Its body, or null.'),
    member('public HttpRequestHeaders Headers { get; } = new HttpRequestHeaders();', 'Its headers.'),
    member(
      `public override string ToString() =>
      $"Method: {Method}, RequestUri: '{RequestUri?.ToString() ?? "<null>"}', Version: 1.1, {HttpHeaders.Dump(Headers, Content)}";`,
      'A description, with its headers.',
    ),
    member('public void Dispose() => Content?.Dispose();', 'Disposes its body.'),
  ],
);

const response = defineType(namespace, 'public class HttpResponseMessage : IDisposable', 'What a server answered.', [
  hidden('private HttpContent _content'),
  hidden('private string _reasonPhrase'),
  hidden(
    'private static string PhraseOf(HttpStatusCode code)',
    (_: Call, code: number) => reasonPhrases.get(code) ?? null,
  ),
  member('public HttpResponseMessage() : this(HttpStatusCode.OK) { }', 'Makes a 200.'),
  member('public HttpResponseMessage(HttpStatusCode statusCode) { StatusCode = statusCode; }', 'Makes a response.'),
  member('public HttpStatusCode StatusCode { get; set; }', 'Its status.'),
  member(
    'public string ReasonPhrase { get => _reasonPhrase ?? PhraseOf(StatusCode); set => _reasonPhrase = value; }',
    'Its status in words.',
  ),
  member(
    'public bool IsSuccessStatusCode => (int)StatusCode >= 200 && (int)StatusCode <= 299;',
    'Whether the status is from 200 to 299.',
  ),
  member(
    'public HttpContent Content { get => _content ??= new EmptyContent(); set => _content = value; }',
    'Its body.',
  ),
  member('public HttpResponseHeaders Headers { get; } = new HttpResponseHeaders();', 'Its headers.'),
  member('public HttpRequestMessage RequestMessage { get; set; }', 'What it answers.'),
  member(
    `public HttpResponseMessage EnsureSuccessStatusCode() {
      if (IsSuccessStatusCode) return this;
      string reason = string.IsNullOrWhiteSpace(ReasonPhrase) ? "" : $" ({ReasonPhrase})";
      throw new HttpRequestException($"Response status code does not indicate success: {(int)StatusCode}{reason}.", null, StatusCode);
    }`,
    'Throws unless the status is a success.',
  ),
  member(
    `public override string ToString() =>
      $"StatusCode: {(int)StatusCode}, ReasonPhrase: '{ReasonPhrase ?? "<null>"}', Version: 1.1, {HttpHeaders.Dump(Headers, _content)}";`,
    'A description, with its headers.',
  ),
  member('public void Dispose() => _content?.Dispose();', 'Disposes its body.'),
]);

export const messageTypes: readonly NativeType[] = [
  method,
  request,
  response,
  defineEnum(namespace, 'public enum HttpCompletionOption', 'When a request counts as done.', {
    ResponseContentRead: 0,
    ResponseHeadersRead: 1,
  }),
  defineException(
    namespace,
    'public class HttpRequestException : Exception',
    'A request failed, or its status was not a success.',
    null,
    [
      member(
        'public HttpRequestException(string message, Exception inner, HttpStatusCode? statusCode) : this(message, inner) { StatusCode = statusCode; }',
        'Makes one with a status.',
      ),
      member('public HttpStatusCode? StatusCode { get; }', 'The status, if the server answered.'),
    ],
    'inner',
  ),
  defineException(
    'System.Net',
    'public class WebException : InvalidOperationException',
    'A network failure, in older code.',
    'Operation is not valid due to the current state of the object.',
  ),
  defineType('System.Net.Sockets', 'public class SocketException : Exception', 'A failure below HTTP.', [
    hidden('internal SocketException(string message) : base(message) { }'),
  ]),
];
