import type { ObjectValue } from '../../vm/values';
import { type Call, defineType, hidden, member, type NativeType } from '../declare';
import { disposal, disposeAsync, namespace, noteUse, token } from './stream';

/** The library's own readers and writers, such as the console's, do the work of their async methods before returning. */
export const isLibraryObject = hidden(
  'private bool IsLibraryObject { get; }',
  (_: Call, self: ObjectValue): boolean => self.type.definition.role === 'library',
);

/** A stream reader or writer refuses every call while one of its tasks is unfinished. */
export const oneOperationAtATime = [
  hidden('private Task _operation'),
  hidden(`private void CheckIdle() {
    if (_operation != null && !_operation.IsCompleted) {
      throw new InvalidOperationException("The stream is currently in use by a previous operation on the stream.");
    }
  }`),
];

const valueTypes = ['bool', 'int', 'uint', 'long', 'ulong', 'float', 'double', 'decimal'];

const formats = [
  ['object arg0', 'arg0'],
  ['object arg0, object arg1', 'arg0, arg1'],
  ['object arg0, object arg1, object arg2', 'arg0, arg1, arg2'],
  ['params object[] arg', 'arg'],
];

const asyncArguments = [
  ['char value', 'value'],
  ['string value', 'value'],
  ['char[] buffer, int index, int count', 'buffer, index, count'],
];

const textWriter = defineType(
  namespace,
  'public abstract class TextWriter : IDisposable, IAsyncDisposable',
  'Somewhere to write text.',
  [
    member('protected TextWriter() { }', 'For subclasses.'),
    member('public abstract Encoding Encoding { get; }', 'How its text becomes bytes.'),
    member('public virtual string NewLine { get; set; } = "\\n";', 'What ends a line.'),
    member('public virtual void Write(char value) { }', 'Writes a character.'),
    member(
      'public virtual void Write(string value) { if (value != null) Write(value.ToCharArray()); }',
      'Writes text.',
    ),
    member(
      'public virtual void Write(char[] buffer) { if (buffer != null) Write(buffer, 0, buffer.Length); }',
      'Writes characters.',
    ),
    member(
      'public virtual void Write(char[] buffer, int index, int count) { for (int i = 0; i < count; i++) Write(buffer[index + i]); }',
      'Writes characters.',
    ),
    member('public virtual void Write(object value) { if (value != null) Write($"{value}"); }', 'Writes a value.'),
    member('public virtual void WriteLine() => Write(NewLine.ToCharArray());', 'Ends the line.'),
    member(
      'public virtual void WriteLine(string value) { if (value != null) Write(value); Write(NewLine); }',
      'Writes text and ends the line.',
    ),
    member(
      'public virtual void WriteLine(object value) { if (value == null) WriteLine(); else WriteLine($"{value}"); }',
      'Writes a value and ends the line.',
    ),
    member(
      'public virtual void WriteLine(char[] buffer) { Write(buffer); WriteLine(); }',
      'Writes characters and ends the line.',
    ),
    member(
      'public virtual void WriteLine(char[] buffer, int index, int count) { Write(buffer, index, count); WriteLine(); }',
      'Writes characters and ends the line.',
    ),
    ...valueTypes.map((type) =>
      member(`public virtual void Write(${type} value) => Write(value.ToString());`, 'Writes a value.'),
    ),
    ...[...valueTypes, 'char'].map((type) =>
      member(
        `public virtual void WriteLine(${type} value) { Write(value); WriteLine(); }`,
        'Writes a value and ends the line.',
      ),
    ),
    ...['Write', 'WriteLine'].flatMap((name) => [
      ...formats.map(([parameters, args]) =>
        member(
          `public virtual void ${name}(string format, ${parameters}) => ${name}(string.Format(format, ${args}));`,
          'Writes formatted text.',
        ),
      ),
      ...asyncArguments.map(([parameters, args]) =>
        member(
          `public virtual Task ${name}Async(${parameters}) => Perform(() => ${name}(${args}));`,
          'Writes without blocking.',
        ),
      ),
      member(
        `public virtual Task ${name}Async(ReadOnlyMemory<char> buffer, ${token} = default) =>
        cancellationToken.IsCancellationRequested ? Task.FromCanceled(cancellationToken) : ${name}Async(buffer.ToString());`,
        'Writes without blocking.',
      ),
    ]),
    member('public virtual Task WriteLineAsync() => WriteAsync(NewLine);', 'Ends the line without blocking.'),
    member('public virtual void Flush() { }', 'Passes on what it has buffered.'),
    member('public virtual Task FlushAsync() => Perform(Flush);', 'Passes on what it has buffered.'),
    member(
      `public virtual Task FlushAsync(${token}) => cancellationToken.IsCancellationRequested ? Task.FromCanceled(cancellationToken) : FlushAsync();`,
      'Passes on what it has buffered.',
    ),
    isLibraryObject,
    hidden(
      'internal virtual Task Perform(Action write) { if (!IsLibraryObject) return Task.Run(write); write(); return Task.CompletedTask; }',
    ),
    noteUse,
    member('public void Dispose() => Dispose(true);', 'Ends its use.'),
    ...disposal,
    disposeAsync,
  ],
);

/** For a writer whose every write comes down to `Put(string)`. */
const writesThroughPut = [
  member('public override void Write(char value) => Put(value.ToString());', 'Writes a character.'),
  member('public override void Write(string value) => Put(value);', 'Writes text.'),
  member(
    'public override void Write(char[] buffer, int index, int count) => Put(new string(buffer, index, count));',
    'Writes characters.',
  ),
];

const closedWriter = 'Cannot write to a closed TextWriter.';

const stringWriter = defineType(
  namespace,
  'public class StringWriter : TextWriter',
  'Gathers text in a StringBuilder.',
  [
    hidden('private readonly StringBuilder _text'),
    hidden('private bool _isClosed'),
    member('public StringWriter() : this(new StringBuilder()) { }', 'Makes an empty one.'),
    member(
      'public StringWriter(StringBuilder sb) { _text = sb ?? throw new ArgumentNullException("sb"); }',
      'Makes one that appends to a builder.',
    ),
    member('public override Encoding Encoding => Encoding.Unicode;', 'UTF-16.'),
    hidden(
      `private void Put(string text) { if (_isClosed) throw new ObjectDisposedException(null, "${closedWriter}"); _text.Append(text); }`,
    ),
    ...writesThroughPut,
    hidden('internal override Task Perform(Action write) { write(); return Task.CompletedTask; }'),
    member('public virtual StringBuilder GetStringBuilder() => _text;', 'The builder.'),
    member('public override string ToString() => _text.ToString();', 'What was written.'),
    member('protected override void Dispose(bool disposing) { _isClosed = true; }', 'Closes it.'),
  ],
);

const streamWriter = defineType(
  namespace,
  'public class StreamWriter : TextWriter',
  'Writes text to a stream, through a buffer.',
  [
    hidden('private readonly Encoding _encoding'),
    hidden('private readonly int _bufferSize'),
    hidden('private readonly bool _leavesOpen'),
    hidden('private string _pending = "";'),
    hidden('private bool _hasBegun'),
    hidden('private bool _autoFlush'),
    hidden('private bool _isClosed'),
    ...oneOperationAtATime,
    hidden('internal static Encoding PlainUtf8 => new UTF8Encoding(false);'),
    member('public StreamWriter(Stream stream) : this(stream, null, -1, false) { }', 'Writes UTF-8 to a stream.'),
    member(
      'public StreamWriter(Stream stream, Encoding encoding) : this(stream, encoding, -1, false) { }',
      'Writes to a stream.',
    ),
    member(
      'public StreamWriter(Stream stream, Encoding encoding, int bufferSize) : this(stream, encoding, bufferSize, false) { }',
      'Writes to a stream.',
    ),
    member(
      `public StreamWriter(Stream stream, Encoding encoding = null, int bufferSize = -1, bool leaveOpen = false) {
      BaseStream = stream ?? throw new ArgumentNullException("stream");
      if (!stream.CanWrite) throw new ArgumentException("Stream was not writable.");
      _encoding = encoding ?? PlainUtf8;
      _bufferSize = bufferSize == -1 ? 1024 : Math.Max(bufferSize, 128);
      _leavesOpen = leaveOpen;
      _hasBegun = stream.CanSeek && stream.Position > 0;
    }`,
      'Writes to a stream, which it may leave open.',
    ),
    member('public StreamWriter(string path) : this(path, false, null) { }', 'Replaces a file.'),
    member(
      'public StreamWriter(string path, bool append) : this(path, append, null) { }',
      'Replaces a file or adds to it.',
    ),
    member(
      `public StreamWriter(string path, bool append, Encoding encoding)
      : this(new FileStream(path, append ? FileMode.Append : FileMode.Create, FileAccess.Write), encoding) { }`,
      'Replaces a file or adds to it.',
    ),
    member('public virtual Stream BaseStream { get; }', 'The stream.'),
    member('public override Encoding Encoding => _encoding;', 'How its text becomes bytes.'),
    member(
      'public virtual bool AutoFlush { get => _autoFlush; set { _autoFlush = value; if (value) Flush(); } }',
      'Whether it flushes after every write.',
    ),
    hidden(`private void Begin() {
    if (_isClosed) throw new ObjectDisposedException(GetType().Name, "${closedWriter}");
    CheckIdle();
    NoteUse();
  }`),
    // Takes from the buffer what is due to the stream: everything, or only whole buffers.
    hidden(`private byte[] Drain(bool all) {
    string pending = _pending;
    int count = all ? pending.Length : (pending.Length - 1) / _bufferSize * _bufferSize;
    if (!all && char.IsHighSurrogate(pending[count - 1])) count--;
    _pending = pending.Substring(count);
    byte[] bytes = _encoding.GetBytes(pending.Substring(0, count));
    if (_hasBegun) return bytes;
    _hasBegun = true;
    var marked = new List<byte>(_encoding.GetPreamble());
    marked.AddRange(bytes);
    return marked.ToArray();
  }`),
    hidden(`private void Send(string text, bool all) {
    Begin();
    _pending += text;
    if (!all && _pending.Length <= _bufferSize) return;
    byte[] bytes = Drain(all);
    if (bytes.Length > 0) BaseStream.Write(bytes, 0, bytes.Length);
    if (all) BaseStream.Flush();
  }`),
    hidden(`private Task SendAsync(string text, bool all) {
    Begin();
    _pending += text;
    return all || _pending.Length > _bufferSize ? _operation = Transmit(Drain(all), all) : Task.CompletedTask;
  }`),
    hidden(`private async Task Transmit(byte[] bytes, bool all) {
    if (bytes.Length > 0) await BaseStream.WriteAsync(new ReadOnlyMemory<byte>(bytes)).ConfigureAwait(false);
    if (all) await BaseStream.FlushAsync().ConfigureAwait(false);
  }`),
    hidden('private void Put(string text) => Send(text, _autoFlush);'),
    ...writesThroughPut,
    member('public override void WriteLine(string value) => Put(value + NewLine);', 'Writes text and ends the line.'),
    ...[
      ['Write', ''],
      ['WriteLine', ' + NewLine'],
    ].flatMap(([name, ending]) =>
      asyncArguments.map(([parameters, args]) =>
        member(
          `public override Task ${name}Async(${parameters}) => SendAsync(${args === 'value' ? '"" + value' : `new string(${args})`}${ending}, _autoFlush);`,
          'Writes without blocking; at once, if it fits in the buffer.',
        ),
      ),
    ),
    member('public override void Flush() => Send("", true);', 'Passes on what it has buffered.'),
    member('public override Task FlushAsync() => SendAsync("", true);', 'Passes on what it has buffered.'),
    hidden('private void CloseStream() { if (_leavesOpen) return; _isClosed = true; BaseStream.Close(); }'),
    member(
      'protected override void Dispose(bool disposing) { if (!_isClosed) try { Flush(); } finally { CloseStream(); } }',
      'Flushes and closes it.',
    ),
    member(
      'public override async ValueTask DisposeAsync() { if (!_isClosed) try { await FlushAsync().ConfigureAwait(false); } finally { CloseStream(); } }',
      'Flushes and closes it.',
    ),
  ],
);

export const writerTypes: readonly NativeType[] = [textWriter, stringWriter, streamWriter];
