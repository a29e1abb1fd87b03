import type { ArrayValue } from '../../vm/values';
import { type Call, defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { disposal, namespace, noteUse, token } from './stream';
import { isLibraryObject, oneOperationAtATime } from './writers';

const characters = 'char[] buffer, int index, int count';
const closedReader = 'Cannot read from a closed TextReader.';

const textReader = defineType(
  namespace,
  'public abstract class TextReader : IDisposable',
  'Somewhere to read text from.',
  [
    member('protected TextReader() { }', 'For subclasses.'),
    member('public virtual int Peek() => -1;', 'The next character, left in place; -1 at the end.'),
    member('public virtual int Read() => -1;', 'Reads a character; -1 at the end.'),
    member(
      `public virtual int Read(${characters}) {
      int read = 0;
      for (int next; read < count && (next = Read()) >= 0; read++) buffer[index + read] = (char)next;
      return read;
    }`,
      'Reads up to so many characters, and gives how many.',
    ),
    member(
      `public virtual string ReadLine() {
      string line = "";
      for (int next; (next = Read()) >= 0; line += (char)next) {
        if (next == '\\r' && Peek() == '\\n') Read();
        if (next == '\\r' || next == '\\n') return line;
      }
      return line == "" ? null : line;
    }`,
      'Reads a line; null at the end.',
    ),
    member(
      'public virtual string ReadToEnd() { string text = ""; for (int next; (next = Read()) >= 0; ) text += (char)next; return text; }',
      'Reads all the rest.',
    ),
    isLibraryObject,
    hidden(
      'internal virtual Task<T> Perform<T>(Func<T> read) => IsLibraryObject ? Task.FromResult(read()) : Task.Run(read);',
    ),
    member(
      'public virtual Task<string> ReadLineAsync() => Perform(() => ReadLine());',
      'Reads a line; null at the end.',
    ),
    member('public virtual Task<string> ReadToEndAsync() => Perform(() => ReadToEnd());', 'Reads all the rest.'),
    member(
      `public virtual Task<int> ReadAsync(${characters}) => Perform(() => Read(buffer, index, count));`,
      'Reads up to so many characters.',
    ),
    member(
      `public virtual ValueTask<string> ReadLineAsync(${token}) =>
      new ValueTask<string>(cancellationToken.IsCancellationRequested ? Task.FromCanceled<string>(cancellationToken) : ReadLineAsync());`,
      'Reads a line; null at the end.',
    ),
    member(
      `public virtual Task<string> ReadToEndAsync(${token}) =>
      cancellationToken.IsCancellationRequested ? Task.FromCanceled<string>(cancellationToken) : ReadToEndAsync();`,
      'Reads all the rest.',
    ),
    noteUse,
    member('public void Dispose() => Dispose(true);', 'Ends its use.'),
    ...disposal,
    member(
      `public virtual int ReadBlock(char[] buffer, int index, int count) {
      int total = 0;
      for (int read; total < count && (read = Read(buffer, index + total, count - total)) > 0; ) total += read;
      return total;
    }`,
      'Reads until the range is full or the text ends.',
    ),
    member(
      `public virtual async Task<int> ReadBlockAsync(char[] buffer, int index, int count) {
      int total = 0;
      for (int read; total < count && (read = await ReadAsync(buffer, index + total, count - total).ConfigureAwait(false)) > 0; ) total += read;
      return total;
    }`,
      'Reads until the range is full or the text ends.',
    ),
    member(
      `public virtual async ValueTask<int> ReadAsync(Memory<char> buffer, CancellationToken cancellationToken = default) {
      cancellationToken.ThrowIfCancellationRequested();
      return await ReadAsync(buffer._array ?? new char[0], buffer._start, buffer.Length).ConfigureAwait(false);
    }`,
      'Reads some characters.',
    ),
  ],
);

/** `_text` from `_at` on is what has been decoded and not yet read. */
const textBuffer = [
  hidden('private string _text = "";'),
  hidden('private int _at'),
  hidden('private bool _isClosed'),
  hidden('private string Take(int count) { string taken = _text.Substring(_at, count); _at += count; return taken; }'),
  hidden('private static int LineEnd(string text, int from)', (_: Call, text: string, from: number): number => {
    const lineBreak = /[\r\n]/g;
    lineBreak.lastIndex = from;
    return lineBreak.exec(text)?.index ?? -1;
  }),
  hidden(`private string TakeLine() {
    int end = LineEnd(_text, _at);
    if (end < 0) return _at == _text.Length ? null : Take(_text.Length - _at);
    string line = Take(end - _at);
    _at += _text[end] == '\\r' && end + 1 < _text.Length && _text[end + 1] == '\\n' ? 2 : 1;
    return line;
  }`),
];

const stringReader = defineType(namespace, 'public class StringReader : TextReader', 'Reads from a string.', [
  ...textBuffer,
  member('public StringReader(string s) { _text = s ?? throw new ArgumentNullException("s"); }', 'Makes one.'),
  hidden(
    `private int Left => _isClosed ? throw new ObjectDisposedException(null, "${closedReader}") : _text.Length - _at;`,
  ),
  member(
    'public override int Peek() => Left > 0 ? _text[_at] : -1;',
    'The next character, left in place; -1 at the end.',
  ),
  member('public override int Read() => Left > 0 ? _text[_at++] : -1;', 'Reads a character; -1 at the end.'),
  member('public override string ReadLine() => Left > 0 ? TakeLine() : null;', 'Reads a line; null at the end.'),
  member('public override string ReadToEnd() => Take(Left);', 'Reads all the rest.'),
  hidden('internal override Task<T> Perform<T>(Func<T> read) => Task.FromResult(read());'),
  member('protected override void Dispose(bool disposing) { _isClosed = true; }', 'Closes it.'),
]);

/** How many of the bytes form whole UTF-8 characters. */
function wholeUtf8Length(_: Call, { items }: ArrayValue, count: number): number {
  for (let lead = count - 1; lead >= Math.max(0, count - 3); lead--) {
    const size = Math.clz32(~((items[lead] as number) << 24));
    if (size !== 1) return size > count - lead ? lead : count;
  }
  return count;
}

/** A read in both forms: each fills the buffer while `wantsMore`, then gives `result`. */
function reads(
  type: string,
  name: string,
  parameters: string,
  doc: string,
  wantsMore: string,
  result: string,
): LibraryMember[] {
  const later = (passed: string): string => `Later(() => ${wantsMore}, () => ${result}, ${passed})`;
  return [
    member(
      `public override ${type} ${name}(${parameters}) { Begin(); while (${wantsMore} && Fill()) { } return ${result}; }`,
      doc,
    ),
    member(`public override Task<${type}> ${name}Async(${parameters}) => ${later('default')};`, doc),
    ...(name === 'ReadLine'
      ? [
          member(
            `public override ValueTask<string> ReadLineAsync(${token}) => new ValueTask<string>(${later('cancellationToken')});`,
            doc,
          ),
        ]
      : []),
    ...(name === 'ReadToEnd'
      ? [member(`public override Task<string> ReadToEndAsync(${token}) => ${later('cancellationToken')};`, doc)]
      : []),
  ];
}

const streamReader = defineType(
  namespace,
  'public class StreamReader : TextReader',
  'Reads text from a stream, through a buffer.',
  [
    ...textBuffer,
    ...oneOperationAtATime,
    hidden('private readonly byte[] _bytes'),
    // The first bytes of a character whose last have not arrived yet.
    hidden('private int _undecoded'),
    hidden('private bool _hasBegun'),
    hidden('private readonly bool _leavesOpen'),
    member(
      'public StreamReader(Stream stream) : this(stream, null, true, -1, false) { }',
      'Reads UTF-8 from a stream.',
    ),
    member(
      'public StreamReader(Stream stream, Encoding encoding) : this(stream, encoding, true, -1, false) { }',
      'Reads from a stream.',
    ),
    member(
      `public StreamReader(Stream stream, Encoding encoding = null, bool detectEncodingFromByteOrderMarks = true, int bufferSize = -1, bool leaveOpen = false) {
      BaseStream = stream ?? throw new ArgumentNullException("stream");
      if (!stream.CanRead) throw new ArgumentException("Stream was not readable.");
      _encoding = encoding ?? Encoding.UTF8;
      _bytes = new byte[bufferSize == -1 ? 1024 : Math.Max(bufferSize, 128)];
      _leavesOpen = leaveOpen;
    }`,
      'Reads from a stream, which it may leave open.',
    ),
    member('public StreamReader(string path) : this(File.OpenRead(path)) { }', 'Reads a file.'),
    member(
      'public StreamReader(string path, Encoding encoding) : this(File.OpenRead(path), encoding) { }',
      'Reads a file.',
    ),
    member('public virtual Stream BaseStream { get; }', 'The stream.'),
    hidden('private Encoding _encoding'),
    member('public virtual Encoding CurrentEncoding => _encoding;', 'How it turns bytes into text.'),
    hidden('private static int WholeUtf8Length(byte[] bytes, int count)', wholeUtf8Length),
    hidden(`private bool Decode(int read) {
    int count = _undecoded + read;
    if (!_hasBegun && count >= 2 && _bytes[0] == 0xFF && _bytes[1] == 0xFE) _encoding = Encoding.Unicode;
    int whole = read == 0 ? count : _encoding.WebName == "utf-16" ? count & ~1 : WholeUtf8Length(_bytes, count);
    string text = _encoding.GetString(_bytes, 0, whole);
    _text = _text.Substring(_at) + (!_hasBegun && text != "" && text[0] == '\\uFEFF' ? text.Substring(1) : text);
    _at = 0;
    _hasBegun |= text != "";
    _undecoded = count - whole;
    Array.Copy(_bytes, whole, _bytes, 0, _undecoded);
    return read > 0;
  }`),
    hidden('private bool Fill() => Decode(BaseStream.Read(_bytes, _undecoded, _bytes.Length - _undecoded));'),
    hidden(`private void Begin() {
    if (_isClosed) throw new ObjectDisposedException(GetType().Name, "${closedReader}");
    CheckIdle();
    NoteUse();
  }`),
    hidden(`private Task<T> Later<T>(Func<bool> wantsMore, Func<T> result, ${token}) {
    Begin();
    Task<T> reading = Read();
    _operation = reading;
    return reading;
    async Task<T> Read() {
      while (wantsMore() && Decode(await BaseStream.ReadAsync(new Memory<byte>(_bytes).Slice(_undecoded), cancellationToken).ConfigureAwait(false))) { }
      return result();
    }
  }`),
    hidden(
      "private bool LacksLine { get { int end = LineEnd(_text, _at); return end < 0 || (end == _text.Length - 1 && _text[end] == '\\r'); } }",
    ),
    hidden(`private int TakeInto(${characters}) {
    count = Math.Min(count, _text.Length - _at);
    Array.Copy(Take(count).ToCharArray(), 0, buffer, index, count);
    return count;
  }`),
    member(
      'public override int Peek() { Begin(); while (_at == _text.Length && Fill()) { } return _at < _text.Length ? _text[_at] : -1; }',
      'The next character, left in place; -1 at the end.',
    ),
    member('public override int Read() => Peek() < 0 ? -1 : _text[_at++];', 'Reads a character; -1 at the end.'),
    member('public bool EndOfStream => Peek() < 0;', 'Whether nothing is left. It may block to find out.'),
    ...reads('string', 'ReadLine', '', 'Reads a line; null at the end.', 'LacksLine', 'TakeLine()'),
    ...reads('string', 'ReadToEnd', '', 'Reads all the rest.', 'true', 'Take(_text.Length - _at)'),
    ...reads(
      'int',
      'Read',
      characters,
      'Reads up to so many characters.',
      '_text.Length - _at < count',
      'TakeInto(buffer, index, count)',
    ),
    member(
      'public void DiscardBufferedData() { _text = ""; _at = _undecoded = 0; }',
      'Forgets what it has read ahead.',
    ),
    member(
      'protected override void Dispose(bool disposing) { _isClosed = true; if (!_leavesOpen) BaseStream.Close(); }',
      'Closes it.',
    ),
  ],
);

export const readerTypes: readonly NativeType[] = [textReader, stringReader, streamReader];
