import { defineType, hidden, type LibraryMember, member } from '../declare';

const token = 'CancellationToken cancellationToken';
const option = 'HttpCompletionOption completionOption';
const response = 'Task<HttpResponseMessage>';

/** A method for each way of giving the address, with and without a token. `call` gets the `HttpRequestMessage`. */
function verb(
  result: string,
  name: string,
  method: string,
  extra: string,
  doc: string,
  call: (request: string) => string,
): LibraryMember[] {
  const content = extra.includes('content') ? ' { Content = content }' : '';
  const body = call(`new HttpRequestMessage(HttpMethod.${method}, requestUri)${content}`);
  return ['string', 'Uri'].flatMap((address) => [
    member(
      `public ${result} ${name}(${address} requestUri${extra}) => ${body.replace('cancellationToken', 'CancellationToken.None')};`,
      doc,
    ),
    member(`public ${result} ${name}(${address} requestUri${extra}, ${token}) => ${body};`, doc),
  ]);
}

const send = (request: string): string => `SendAsync(${request}, cancellationToken)`;

const verbs = [
  ...verb(response, 'GetAsync', 'Get', '', 'Sends a GET. A status such as 404 does not throw.', send),
  ...verb(response, 'GetAsync', 'Get', `, ${option}`, 'Sends a GET.', (request) =>
    send(`${request}, completionOption`),
  ),
  ...verb(response, 'DeleteAsync', 'Delete', '', 'Sends a DELETE.', send),
  ...['Post', 'Put', 'Patch'].flatMap((method) =>
    verb(response, `${method}Async`, method, ', HttpContent content', `Sends a ${method.toUpperCase()}.`, send),
  ),
  ...[
    ['string', 'String', 'as text'],
    ['byte[]', 'ByteArray', 'as bytes'],
    ['Stream', 'Stream', 'as a stream'],
  ].flatMap(([type, name, how]) =>
    verb(
      `Task<${type}>`,
      `Get${name}Async`,
      'Get',
      '',
      `Downloads a body ${how}. Throws unless the status is a success.`,
      (request) => `ReadBody(${send(request)}, content => content.ReadAs${name}Async())`,
    ),
  ),
];

const sending = [
  member(
    `public ${response} SendAsync(HttpRequestMessage request) => SendAsync(request, CancellationToken.None);`,
    'Sends a request.',
  ),
  member(
    `public ${response} SendAsync(HttpRequestMessage request, ${token}) => SendAsync(request, HttpCompletionOption.ResponseContentRead, cancellationToken);`,
    'Sends a request.',
  ),
  member(
    `public ${response} SendAsync(HttpRequestMessage request, ${option}) => SendAsync(request, completionOption, CancellationToken.None);`,
    'Sends a request.',
  ),
  member(
    `public ${response} SendAsync(HttpRequestMessage request, ${option}, ${token}) {
      if (request == null) throw new ArgumentNullException("request");
      ObjectDisposedException.ThrowIf(_isDisposed, this);
      if (request.WasSent) throw new InvalidOperationException("The request message was already sent. Cannot send the same request message multiple times.");
      request.WasSent = _hasStarted = true;
      Uri uri = request.RequestUri;
      if (uri is null || !uri.IsAbsoluteUri) {
        if (_baseAddress is null) throw new InvalidOperationException(
          "An invalid request URI was provided. Either the request URI must be an absolute URI or BaseAddress must be set.");
        request.RequestUri = uri is null ? _baseAddress : new Uri(_baseAddress, uri);
      }
      request.Headers.AddMissing(DefaultRequestHeaders);
      return Exchange(request, completionOption, _pending.Token, cancellationToken);
    }`,
    'Sends a request.',
  ),
  hidden(`private async ${response} Exchange(HttpRequestMessage request, ${option}, CancellationToken pending, ${token}) {
    var linked = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken, pending);
    linked.CancelAfter(_timeout);
    try {
      var response = await _handler.SendAsync(request, linked.Token).ConfigureAwait(false)
        ?? throw new InvalidOperationException("Handler did not return a response message.");
      if (completionOption == HttpCompletionOption.ResponseContentRead) await response.Content.BufferAsync(linked.Token).ConfigureAwait(false);
      return response;
    } catch (OperationCanceledException e) {
      if (cancellationToken.IsCancellationRequested) throw new TaskCanceledException(e.Message, e, cancellationToken);
      if (!linked.IsCancellationRequested || pending.IsCancellationRequested) throw;
      throw new TaskCanceledException(
        $"The request was canceled due to the configured HttpClient.Timeout of {_timeout.TotalSeconds} seconds elapsing.",
        new TimeoutException(e.Message, e),
        e.CancellationToken);
    } finally {
      linked.Dispose();
    }
  }`),
  hidden(`private static async Task<T> ReadBody<T>(${response} sending, Func<HttpContent, Task<T>> read) {
    var response = await sending.ConfigureAwait(false);
    return await read(response.EnsureSuccessStatusCode().Content).ConfigureAwait(false);
  }`),
];

export const httpClientType = defineType(
  'System.Net.Http',
  'public class HttpClient : IDisposable',
  'Sends requests to a scripted web, holding no thread while it waits.',
  [
    hidden('private readonly HttpMessageHandler _handler'),
    hidden('private readonly bool _disposesHandler'),
    hidden('private CancellationTokenSource _pending = new CancellationTokenSource();'),
    hidden('private TimeSpan _timeout = TimeSpan.FromSeconds(100);'),
    hidden('private Uri _baseAddress'),
    hidden('private bool _hasStarted'),
    hidden('private bool _isDisposed'),
    member('public HttpClient() : this(new HttpClientHandler(), true) { }', 'Makes a client with the default handler.'),
    member(
      'public HttpClient(HttpMessageHandler handler) : this(handler, true) { }',
      'Makes a client whose requests go to a handler.',
    ),
    member(
      `public HttpClient(HttpMessageHandler handler, bool disposeHandler) {
        _handler = handler ?? throw new ArgumentNullException("handler");
        _disposesHandler = disposeHandler;
      }`,
      'The same, saying whether it owns the handler.',
    ),
    hidden(`private void CheckUnused() {
      ObjectDisposedException.ThrowIf(_isDisposed, this);
      if (_hasStarted) throw new InvalidOperationException(
        "This instance has already started one or more requests. Properties can only be modified before sending the first request.");
    }`),
    member(
      `public Uri BaseAddress {
        get => _baseAddress;
        set {
          if (value is not null && !value.IsAbsoluteUri) throw new ArgumentException("The base address must be an absolute URI.", "value");
          CheckUnused();
          _baseAddress = value;
        }
      }`,
      'What relative addresses are resolved against.',
    ),
    member(
      `public TimeSpan Timeout {
        get => _timeout;
        set {
          if (value <= TimeSpan.Zero && value != System.Threading.Timeout.InfiniteTimeSpan) {
            throw new ArgumentOutOfRangeException("value", value, $"value ('{value}') must be greater than '00:00:00'.");
          }
          CheckUnused();
          _timeout = value;
        }
      }`,
      'How long a request may take: 100 seconds at first.',
    ),
    member(
      'public HttpRequestHeaders DefaultRequestHeaders { get; } = new HttpRequestHeaders();',
      'Headers for every request.',
    ),
    ...verbs,
    ...sending,
    member(
      'public void CancelPendingRequests() { var pending = _pending; _pending = new CancellationTokenSource(); pending.Cancel(); }',
      'Cancels every request under way.',
    ),
    member(
      `public void Dispose() {
        if (_isDisposed) return;
        _isDisposed = true;
        _pending.Cancel();
        if (_disposesHandler) _handler.Dispose();
      }`,
      'Cancels every request under way, and refuses new ones.',
    ),
  ],
);
