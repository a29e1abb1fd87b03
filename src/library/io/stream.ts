import type { ObjectValue } from '../../vm/values';
import { reportWrite } from '../collections/race-reports';
import { type Call, defineEnum, defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { rangeMessages } from '../errors';

export const namespace = 'System.IO';
export const token = 'CancellationToken cancellationToken';
export const range = 'byte[] buffer, int offset, int count';

/** `NoteUse()` tells the race detector that a stream, reader or writer, none of them thread-safe, is being used. */
export const noteUse = hidden('internal void NoteUse()', (call: Call, self: ObjectValue) => reportWrite(call, self));

/** Disposal, as streams, readers and writers share it. */
export const disposal: readonly LibraryMember[] = [
  member('public virtual void Close() => Dispose(true);', 'Ends its use.'),
  member('protected virtual void Dispose(bool disposing) { }', 'For subclasses.'),
];

export const disposeAsync = member(
  `public virtual ValueTask DisposeAsync() {
    try { Dispose(); return default; } catch (Exception e) { return new ValueTask(Task.FromException(e)); }
  }`,
  'Ends its use, without blocking.',
);

const abstractMembers = [
  ['bool CanRead { get; }', 'Whether it can be read.'],
  ['bool CanWrite { get; }', 'Whether it can be written.'],
  ['bool CanSeek { get; }', 'Whether its position can be set.'],
  ['long Length { get; }', 'Its size in bytes.'],
  ['long Position { get; set; }', 'Where the next read or write happens.'],
  [`int Read(${range})`, 'Reads up to so many bytes, and gives how many; 0 at the end.'],
  [`void Write(${range})`, 'Writes bytes.'],
  ['void Flush()', 'Passes on what it has buffered.'],
  ['long Seek(long offset, SeekOrigin origin)', 'Moves its position.'],
  ['void SetLength(long value)', 'Cuts it short or pads it.'],
].map(([signature, doc]) => member(`public abstract ${signature}`, doc));

const checks = [
  member(
    `protected static void ValidateBufferArguments(${range}) {
      if (buffer == null) throw new ArgumentNullException("buffer");
      if (offset < 0) throw new ArgumentOutOfRangeException("offset", "Non-negative number required.");
      if (count < 0 || count > buffer.Length - offset) throw new ArgumentOutOfRangeException("count",
        "${rangeMessages.offsetAndLength}");
    }`,
    'Throws unless the range lies in the array.',
  ),
  hidden('internal static Exception Closed() => new ObjectDisposedException(null, "Cannot access a closed Stream.");'),
  hidden(
    'internal static Exception Unable(string action) => new NotSupportedException($"Stream does not support {action}.");',
  ),
  hidden(`private void CheckCopy(Stream destination, int bufferSize) {
    if (destination == null) throw new ArgumentNullException("destination");
    ArgumentOutOfRangeException.ThrowIfNegativeOrZero(bufferSize, "bufferSize");
    if (!destination.CanWrite) {
      throw destination.CanRead ? Unable("writing") : new ObjectDisposedException(destination.GetType().Name, "Cannot access a closed Stream.");
    }
    if (!CanRead) throw CanWrite ? Unable("reading") : Closed();
  }`),
  hidden('private int CopySize => CanSeek ? (int)Math.Max(1, Math.Min(81920, Length - Position)) : 81920;'),
];

const endOfStream = 'throw new EndOfStreamException("Unable to read beyond the end of the stream.")';

const blocking = [
  member(
    'public virtual int Read(Span<byte> buffer) => Read(buffer._array ?? new byte[0], buffer._start, buffer.Length);',
    'Reads into a span.',
  ),
  member(
    'public virtual void Write(ReadOnlySpan<byte> buffer) => Write(buffer.ToArray(), 0, buffer.Length);',
    'Writes a span.',
  ),
  member(
    'public virtual int ReadByte() { var one = new byte[1]; return Read(one, 0, 1) == 0 ? -1 : one[0]; }',
    'Reads a byte; -1 at the end.',
  ),
  member('public virtual void WriteByte(byte value) => Write(new[] { value }, 0, 1);', 'Writes a byte.'),
  member(
    `public void ReadExactly(${range}) {
      for (int read; count > 0; offset += read, count -= read) if ((read = Read(buffer, offset, count)) == 0) ${endOfStream};
    }`,
    'Reads just so many bytes, or throws.',
  ),
  member(
    'public void ReadExactly(Span<byte> buffer) => ReadExactly(buffer._array, buffer._start, buffer.Length);',
    'Fills a span, or throws.',
  ),
  member(
    'public void CopyTo(Stream destination) => CopyTo(destination, CopySize);',
    'Writes the rest of it to another.',
  ),
  member(
    `public virtual void CopyTo(Stream destination, int bufferSize) {
      CheckCopy(destination, bufferSize);
      var buffer = new byte[bufferSize];
      for (int read; (read = Read(buffer, 0, bufferSize)) > 0; ) destination.Write(buffer, 0, read);
    }`,
    'Writes the rest of it to another.',
  ),
];

const asynchronous = [
  hidden('private readonly SemaphoreSlim _turn = new SemaphoreSlim(1);'),
  hidden(`private async Task<int> OnPool(Func<int> operation) {
    await _turn.WaitAsync().ConfigureAwait(false);
    try { return await Task.Run(operation).ConfigureAwait(false); } finally { _turn.Release(); }
  }`),
  member(
    `public Task<int> ReadAsync(${range}) => ReadAsync(buffer, offset, count, CancellationToken.None);`,
    'Reads up to so many bytes.',
  ),
  member(
    `public virtual Task<int> ReadAsync(${range}, ${token}) =>
      cancellationToken.IsCancellationRequested ? Task.FromCanceled<int>(cancellationToken)
        : CanRead ? OnPool(() => Read(buffer, offset, count)) : throw Unable("reading");`,
    'Reads up to so many bytes. Unless overridden, it blocks a pool thread in Read.',
  ),
  member(
    `public virtual ValueTask<int> ReadAsync(Memory<byte> buffer, ${token} = default) =>
      new ValueTask<int>(ReadAsync(buffer._array ?? new byte[0], buffer._start, buffer.Length, cancellationToken));`,
    'Reads into memory.',
  ),
  member(
    `public Task WriteAsync(${range}) => WriteAsync(buffer, offset, count, CancellationToken.None);`,
    'Writes bytes.',
  ),
  member(
    `public virtual Task WriteAsync(${range}, ${token}) =>
      cancellationToken.IsCancellationRequested ? Task.FromCanceled(cancellationToken)
        : CanWrite ? OnPool(() => { Write(buffer, offset, count); return 0; }) : throw Unable("writing");`,
    'Writes bytes. Unless overridden, it blocks a pool thread in Write.',
  ),
  member(
    `public virtual ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, ${token} = default) =>
      new ValueTask(WriteAsync(buffer._array ?? new byte[0], buffer._start, buffer.Length, cancellationToken));`,
    'Writes from memory.',
  ),
  ...[
    ['Read', 'int', '((Task<int>)asyncResult)'],
    ['Write', 'void', '((Task)asyncResult)'],
  ].flatMap(([verb, result, task]) => [
    member(
      `public virtual IAsyncResult Begin${verb}(${range}, AsyncCallback callback, object state) {
        var done = new TaskCompletionSource<int>(state);
        OnPool(() => { ${verb === 'Read' ? 'return Read(buffer, offset, count);' : 'Write(buffer, offset, count); return 0;'} })
          .ContinueWith(task => { done.SetFromTask(task); callback?.Invoke(done.Task); }, TaskScheduler.Default);
        return done.Task;
      }`,
      'Starts the operation in the old style, with a callback.',
    ),
    member(
      `public virtual ${result} End${verb}(IAsyncResult asyncResult) => ${task}.GetAwaiter().GetResult();`,
      'Blocks for its result.',
    ),
  ]),
  member('public Task FlushAsync() => FlushAsync(CancellationToken.None);', 'Passes on what it has buffered.'),
  member(
    `public virtual Task FlushAsync(${token}) => Task.Run(() => Flush(), cancellationToken);`,
    'Passes on what it has buffered.',
  ),
  member(
    `public ValueTask ReadExactlyAsync(${range}, ${token} = default) => ReadExactlyAsync(new Memory<byte>(buffer, offset, count), cancellationToken);`,
    'Reads just so many bytes, or throws.',
  ),
  member(
    `public async ValueTask ReadExactlyAsync(Memory<byte> buffer, ${token} = default) {
      for (int read; buffer.Length > 0; buffer = buffer.Slice(read)) {
        if ((read = await ReadAsync(buffer, cancellationToken).ConfigureAwait(false)) == 0) ${endOfStream};
      }
    }`,
    'Fills memory, or throws.',
  ),
  ...[
    ['', 'CopySize, CancellationToken.None'],
    [', int bufferSize', 'bufferSize, CancellationToken.None'],
    [`, ${token}`, 'CopySize, cancellationToken'],
  ].map(([parameter, rest]) =>
    member(
      `public Task CopyToAsync(Stream destination${parameter}) => CopyToAsync(destination, ${rest});`,
      'Writes the rest of it to another.',
    ),
  ),
  member(
    `public virtual Task CopyToAsync(Stream destination, int bufferSize, ${token}) {
      CheckCopy(destination, bufferSize);
      return Copy();
      async Task Copy() {
        var buffer = new Memory<byte>(new byte[bufferSize]);
        for (int read; (read = await ReadAsync(buffer, cancellationToken).ConfigureAwait(false)) > 0; ) {
          await destination.WriteAsync(buffer.Slice(0, read), cancellationToken).ConfigureAwait(false);
        }
      }
    }`,
    'Writes the rest of it to another.',
  ),
];

/** For the members of other types that need all of a stream. `name` is what they call their parameter. */
const wholeReads = [
  hidden(`internal static byte[] Rest(Stream stream, string name) {
    var all = new MemoryStream();
    (stream ?? throw new ArgumentNullException(name)).CopyTo(all);
    return all.ToArray();
  }`),
  hidden(`internal static Task<T> RestAsync<T>(Stream stream, string name, Func<byte[], T> use, ${token}) {
    return stream == null ? throw new ArgumentNullException(name) : Gather();
    async Task<T> Gather() {
      var all = new MemoryStream();
      await stream.CopyToAsync(all, cancellationToken).ConfigureAwait(false);
      return use(all.ToArray());
    }
  }`),
];

export const streamTypes: readonly NativeType[] = [
  defineEnum(namespace, 'public enum SeekOrigin', 'What a position is counted from.', { Begin: 0, Current: 1, End: 2 }),
  defineType(
    namespace,
    'public abstract class Stream : IDisposable, IAsyncDisposable',
    'A sequence of bytes to read or write.',
    [
      member('protected Stream() { }', 'For subclasses.'),
      ...abstractMembers,
      ...checks,
      ...blocking,
      ...asynchronous,
      ...wholeReads,
      noteUse,
      member('public void Dispose() => Close();', 'Ends its use.'),
      ...disposal,
      disposeAsync,
      member('public static readonly Stream Null = new NullStream();', 'Holds nothing, and drops what it is given.'),
      member(
        `public int ReadAtLeast(Span<byte> buffer, int minimumBytes, bool throwOnEndOfStream = true) {
      int total = 0;
      for (int read; total < minimumBytes && (read = Read(buffer.Slice(total))) > 0; ) total += read;
      return Checked(total, minimumBytes, throwOnEndOfStream);
    }`,
        'Reads until it has enough.',
      ),
      member(
        `public async ValueTask<int> ReadAtLeastAsync(Memory<byte> buffer, int minimumBytes, bool throwOnEndOfStream = true, CancellationToken cancellationToken = default) {
      int total = 0;
      for (int read; total < minimumBytes && (read = await ReadAsync(buffer.Slice(total), cancellationToken).ConfigureAwait(false)) > 0; ) total += read;
      return Checked(total, minimumBytes, throwOnEndOfStream);
    }`,
        'Reads until it has enough.',
      ),
      hidden(
        'private static int Checked(int total, int minimum, bool throws) => total < minimum && throws ? throw new EndOfStreamException("Unable to read beyond the end of the stream.") : total;',
      ),
    ],
  ),
];
