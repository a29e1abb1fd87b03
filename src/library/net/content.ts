import { defineType, hidden, member, type NativeType } from '../declare';

const namespace = 'System.Net.Http';

const readers = [
  [
    'string',
    'String',
    'as text',
    '(Headers.ContentType?.CharSet == "utf-16" ? Encoding.Unicode : Encoding.UTF8).GetString(bytes)',
  ],
  ['byte[]', 'ByteArray', 'as bytes', '(byte[])bytes.Clone()'],
  ['Stream', 'Stream', 'as a stream', '_stream ??= new MemoryStream(bytes, false)'],
].flatMap(([type, name, how, result]) => [
  member(`public Task<${type}> ReadAs${name}Async() => ReadAs${name}Async(default);`, `Reads the body ${how}.`),
  member(
    `public Task<${type}> ReadAs${name}Async(CancellationToken cancellationToken) {
      ObjectDisposedException.ThrowIf(_isDisposed, this);
      return Read();
      async Task<${type}> Read() { byte[] bytes = await BufferAsync(cancellationToken).ConfigureAwait(false); return ${result}; }
    }`,
    `Reads the body ${how}.`,
  ),
]);

export const contentTypes: readonly NativeType[] = [
  defineType(namespace, 'public abstract class HttpContent : IDisposable', 'The body of a request or response.', [
    hidden('private byte[] _bytes'),
    hidden('private readonly Stream _source'),
    hidden('private Stream _stream'),
    hidden('private bool _isDisposed'),
    hidden(
      'internal HttpContent(byte[] bytes, Stream source) { _bytes = bytes; _source = source; Headers = new HttpContentHeaders(this); }',
    ),
    // What uses the source has members of its own, so that a body of bytes does not download the streams.
    hidden('private long? SourceLength => _source.CanSeek ? _source.Length - _source.Position : (long?)null;'),
    hidden(
      'private Task<byte[]> ReadSource(CancellationToken token) => Stream.RestAsync(_source, "content", bytes => bytes, token);',
    ),
    hidden('internal long? KnownLength => _bytes != null ? _bytes.Length : SourceLength;'),
    hidden(`internal async Task<byte[]> BufferAsync(CancellationToken cancellationToken) {
      _ = Headers.ContentLength;
      return _bytes ??= await ReadSource(cancellationToken).ConfigureAwait(false);
    }`),
    member('public HttpContentHeaders Headers { get; }', 'What describes it.'),
    ...readers,
    member('public Task LoadIntoBufferAsync() => ReadAsByteArrayAsync();', 'Reads all of it into memory.'),
    member('public Task CopyToAsync(Stream stream) => CopyToAsync(stream, default);', 'Writes the body to a stream.'),
    member(
      `public async Task CopyToAsync(Stream stream, CancellationToken cancellationToken) =>
        await stream.WriteAsync(await ReadAsByteArrayAsync(cancellationToken).ConfigureAwait(false), cancellationToken).ConfigureAwait(false);`,
      'Writes the body to a stream.',
    ),
    member('public void Dispose() { _isDisposed = true; _stream?.Dispose(); _source?.Dispose(); }', 'Ends its use.'),
  ]),
  defineType(namespace, 'internal sealed class EmptyContent : HttpContent', '', [
    hidden('public EmptyContent() : base(new byte[0], null) { }'),
  ]),
  defineType(namespace, 'public class ByteArrayContent : HttpContent', 'A body of bytes.', [
    member(
      'public ByteArrayContent(byte[] content) : base(content ?? throw new ArgumentNullException("content"), null) { }',
      'Makes one.',
    ),
  ]),
  defineType(namespace, 'public class StreamContent : HttpContent', 'A body that is read from a stream.', [
    member(
      'public StreamContent(Stream content) : base(null, content ?? throw new ArgumentNullException("content")) { }',
      'Makes one.',
    ),
  ]),
  defineType(namespace, 'public class StringContent : ByteArrayContent', 'A body of text.', [
    member('public StringContent(string content) : this(content, null, null) { }', 'Makes plain text in UTF-8.'),
    member(
      'public StringContent(string content, Encoding encoding) : this(content, encoding, null) { }',
      'Makes plain text.',
    ),
    member(
      `public StringContent(string content, Encoding encoding, string mediaType)
        : base((encoding ?? Encoding.UTF8).GetBytes(content ?? throw new ArgumentNullException("content"))) {
        Headers.ContentType = new MediaTypeHeaderValue(mediaType ?? "text/plain") { CharSet = (encoding ?? Encoding.UTF8).WebName };
      }`,
      'Makes text of a media type.',
    ),
  ]),
  defineType(namespace, 'public class FormUrlEncodedContent : ByteArrayContent', 'A body of form fields.', [
    member(
      `public FormUrlEncodedContent(IEnumerable<KeyValuePair<string, string>> nameValueCollection)
        : base(Encoding.UTF8.GetBytes(string.Join("&", Enumerable.Select(nameValueCollection, pair => Escape(pair.Key) + "=" + Escape(pair.Value))))) {
        Headers.ContentType = new MediaTypeHeaderValue("application/x-www-form-urlencoded");
      }`,
      'Makes one.',
    ),
    hidden('private static string Escape(string text) => Uri.EscapeDataString(text ?? "").Replace("%20", "+");'),
  ]),
];
