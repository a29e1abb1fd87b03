import type { TokenValue } from '../../runtime/cancellation';
import { startIo } from '../../runtime/io';
import type { Value } from '../../vm/values';
import { type Call, defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { answerFor, type ScriptedAnswer } from './scripted-web';
import type { UriObject } from './uri';
import type { UriParts } from './uri-parts';

const namespace = 'System.Net.Http';
const sendAsync =
  'Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)';

function scripted(signature: string, read: (answer: ScriptedAnswer) => Value): LibraryMember {
  return hidden(`private static ${signature}(Uri uri)`, (_: Call, uri: UriObject) =>
    read(answerFor(uri.parts as UriParts)),
  );
}

const scriptedWeb = defineType(namespace, 'internal static class ScriptedWeb', '', [
  scripted('int LatencyOf', (answer) => answer.latencyMs),
  scripted('bool IsUnknownHost', (answer) => answer.isUnknownHost),
  scripted('HttpStatusCode StatusOf', (answer) => answer.status),
  scripted('string BodyOf', (answer) => answer.body),
  hidden(
    'private static Task Travel(string label, int latencyMs, CancellationToken token)',
    ({ runtime }: Call, label: string, latencyMs: number, token: TokenValue) =>
      startIo(runtime, { label, latencyMs: Math.max(latencyMs, 1), mayBeInstant: latencyMs === 0, token }),
  ),
  hidden(`public static async ${sendAsync} {
    Uri uri = request.RequestUri;
    if (uri.Scheme != "http" && uri.Scheme != "https") throw new NotSupportedException($"The '{uri.Scheme}' scheme is not supported.");
    if (request.Content != null) await request.Content.ReadAsByteArrayAsync(cancellationToken).ConfigureAwait(false);
    await Travel($"{request.Method} {uri.Authority}{uri.AbsolutePath}", LatencyOf(uri), cancellationToken).ConfigureAwait(false);
    if (IsUnknownHost(uri)) {
      const string reason = "Name or service not known";
      throw new HttpRequestException($"{reason} ({uri.Host}:{uri.Port})", new SocketException(reason));
    }
    return new HttpResponseMessage(StatusOf(uri)) { Content = new StringContent(BodyOf(uri)), RequestMessage = request };
  }`),
]);

const sendsToTheWeb = member(
  `protected internal override ${sendAsync} => ScriptedWeb.SendAsync(request, cancellationToken);`,
  'Sends a request to the scripted web.',
);

export const handlerTypes: readonly NativeType[] = [
  scriptedWeb,
  defineType(namespace, 'public abstract class HttpMessageHandler : IDisposable', 'Turns a request into a response.', [
    member('protected HttpMessageHandler() { }', 'For subclasses.'),
    member(`protected internal abstract ${sendAsync}`, 'Answers a request.'),
    member('public void Dispose() => Dispose(true);', 'Ends its use.'),
    member('protected virtual void Dispose(bool disposing) { }', 'For subclasses.'),
  ]),
  defineType(
    namespace,
    'public abstract class DelegatingHandler : HttpMessageHandler',
    'A handler that passes requests on to another.',
    [
      member('protected DelegatingHandler() { }', 'Makes one with no inner handler yet.'),
      member(
        'protected DelegatingHandler(HttpMessageHandler innerHandler) { InnerHandler = innerHandler ?? throw new ArgumentNullException("value"); }',
        'Makes one around another.',
      ),
      member('public HttpMessageHandler InnerHandler { get; set; }', 'The next handler.'),
      member(
        `protected internal override ${sendAsync} =>
        (InnerHandler ?? throw new InvalidOperationException("The inner handler has not been assigned.")).SendAsync(request, cancellationToken);`,
        'Passes the request on.',
      ),
      member(
        'protected override void Dispose(bool disposing) => InnerHandler?.Dispose();',
        'Disposes the inner handler.',
      ),
    ],
  ),
  defineType(namespace, 'public class HttpClientHandler : HttpMessageHandler', 'The default handler.', [
    member('public HttpClientHandler() { }', 'Makes one.'),
    sendsToTheWeb,
  ]),
  defineType(
    namespace,
    'public sealed class SocketsHttpHandler : HttpMessageHandler',
    'The handler beneath the default one.',
    [
      member('public SocketsHttpHandler() { }', 'Makes one.'),
      member(
        'public TimeSpan PooledConnectionLifetime { get; set; } = Timeout.InfiniteTimeSpan;',
        'How long a connection is reused.',
      ),
      sendsToTheWeb,
    ],
  ),
];
