import { defineEnum, defineType, hidden, member, type NativeType } from '../declare';
import { fileModes } from './file-system';
import { namespace, range, token } from './stream';

const opening = 'string path, FileMode mode';
const sharing = `${opening}, FileAccess access, FileShare share`;

const constructors = [
  member(
    `public FileStream(${opening}) : this(path, mode, mode == FileMode.Append ? FileAccess.Write : FileAccess.ReadWrite) { }`,
    'Opens a file.',
  ),
  member(
    `public FileStream(${opening}, FileAccess access) : this(path, mode, access, FileShare.Read) { }`,
    'Opens a file.',
  ),
  member(`public FileStream(${sharing}) : this(path, mode, access, share, 4096) { }`, 'Opens a file.'),
  member(
    `public FileStream(${sharing}, int bufferSize) : this(path, mode, access, share, bufferSize, FileOptions.None) { }`,
    'Opens a file.',
  ),
  member(
    `public FileStream(${sharing}, int bufferSize, bool useAsync)
      : this(path, mode, access, share, bufferSize, useAsync ? FileOptions.Asynchronous : FileOptions.None) { }`,
    'Opens a file.',
  ),
  member(
    `public FileStream(${sharing}, int bufferSize, FileOptions options) {
      Name = Path.GetFullPath(path);
      if (access == FileAccess.Read && mode != FileMode.Open && mode != FileMode.OpenOrCreate) {
        throw new ArgumentException($"Combining FileMode: {mode} with FileAccess: {access} is invalid.", "access");
      }
      if (mode == FileMode.Append && access != FileAccess.Write) {
        throw new ArgumentException("Append access can be requested only in write-only mode.", "access");
      }
      _file = new OpenFile(path, mode, share == FileShare.None);
      _access = access;
      _bufferSize = bufferSize;
      _options = options;
      if (mode == FileMode.Append) _position = _file.Length;
    }`,
    'Opens a file.',
  ),
];

const fileStream = defineType(
  namespace,
  'public class FileStream : Stream',
  'A stream over a file. Writes are buffered until it is flushed.',
  [
    hidden('private OpenFile _file'),
    hidden('private readonly FileAccess _access'),
    hidden('private readonly FileOptions _options'),
    hidden('private readonly int _bufferSize'),
    hidden('private int _position'),
    // Written bytes that are not on the disk yet. They end at the position.
    hidden('private byte[] _unwritten = new byte[0];'),
    // Bytes before this place count as being in the read buffer, so reading them asynchronously does not wait.
    hidden('private int _readAhead'),
    ...constructors,
    member('public virtual string Name { get; }', 'The full path of its file.'),
    member(
      'public virtual bool IsAsync => (_options & FileOptions.Asynchronous) != 0;',
      'Whether it was opened for async use.',
    ),
    member('public override bool CanRead => _file != null && _access != FileAccess.Write;', 'Whether it can be read.'),
    member(
      'public override bool CanWrite => _file != null && _access != FileAccess.Read;',
      'Whether it can be written.',
    ),
    member('public override bool CanSeek => _file != null;', 'Whether it is open.'),
    hidden(
      'private OpenFile Opened => _file ?? throw new ObjectDisposedException(null, "Cannot access a closed file.");',
    ),
    hidden(`private void Check(${range}, bool isAble, string action) {
    ValidateBufferArguments(buffer, offset, count);
    if (Opened != null && !isAble) throw Unable(action);
    NoteUse();
  }`),
    member(
      'public override long Length => Math.Max(Opened.Length, _unwritten.Length > 0 ? _position : 0);',
      'Its size in bytes.',
    ),
    member(
      `public override long Position {
      get => Opened == null ? 0 : _position;
      set { ArgumentOutOfRangeException.ThrowIfNegative(value, "value"); Seek(value, SeekOrigin.Begin); }
    }`,
      'Where the next read or write happens.',
    ),
    member(
      `public override long Seek(long offset, SeekOrigin origin) {
      Flush();
      long target = offset + (origin == SeekOrigin.Begin ? 0 : origin == SeekOrigin.Current ? _position : Opened.Length);
      if (target < 0) throw new IOException($"Invalid argument : '{Name}'");
      _readAhead = 0;
      return _position = checked((int)target);
    }`,
      'Moves its position.',
    ),
    member(
      `public override void SetLength(long value) {
      ArgumentOutOfRangeException.ThrowIfNegative(value, "value");
      Check(_unwritten, 0, 0, CanWrite, "writing");
      Flush();
      Opened.Length = checked((int)value);
      _position = Math.Min(_position, (int)value);
    }`,
      'Cuts it short or pads it.',
    ),
    member(
      `public override void Flush() {
      OpenFile file = Opened;
      byte[] bytes = _unwritten;
      _unwritten = new byte[0];
      if (bytes.Length > 0) file.Write(_position - bytes.Length, bytes);
    }`,
      'Writes what it has buffered to the file.',
    ),
    member('public virtual void Flush(bool flushToDisk) => Flush();', 'Writes what it has buffered to the file.'),
    member(
      `public override int Read(${range}) {
      Check(buffer, offset, count, CanRead, "reading");
      Flush();
      byte[] bytes = Opened.Read(_position, count);
      Array.Copy(bytes, 0, buffer, offset, bytes.Length);
      if (_position >= _readAhead) _readAhead = Math.Min(_position + _bufferSize, Opened.Length);
      _position += bytes.Length;
      return bytes.Length;
    }`,
      'Reads up to so many bytes, and gives how many.',
    ),
    member(
      `public override void Write(${range}) {
      Check(buffer, offset, count, CanWrite, "writing");
      byte[] bytes = _unwritten;
      Array.Resize(ref bytes, bytes.Length + count);
      Array.Copy(buffer, offset, bytes, bytes.Length - count, count);
      _unwritten = bytes;
      _position += count;
      if (bytes.Length >= _bufferSize) Flush();
    }`,
      'Writes bytes.',
    ),
    member(
      'public override void WriteByte(byte value) { if (_file == null) throw Closed(); base.WriteByte(value); }',
      'Writes a byte.',
    ),
    // The bytes move at once, so that operations which overlap keep their order; only the answer is delayed.
    hidden(`private async Task<int> Answer(string verb, bool usedDisk, int result) {
    if (usedDisk) await OpenFile.Wait(verb, Name, default).ConfigureAwait(false);
    return result;
  }`),
    member(
      `public override Task<int> ReadAsync(${range}, ${token}) =>
      cancellationToken.IsCancellationRequested ? Task.FromCanceled<int>(cancellationToken)
        : Answer("read", _position >= _readAhead, Read(buffer, offset, count));`,
      'Reads up to so many bytes.',
    ),
    member(
      `public override Task WriteAsync(${range}, ${token}) {
      if (cancellationToken.IsCancellationRequested) return Task.FromCanceled(cancellationToken);
      Write(buffer, offset, count);
      return Answer("write", count > 0 && _unwritten.Length == 0, 0);
    }`,
      'Writes bytes; at once, if they fit in its buffer.',
    ),
    member(
      `public override Task FlushAsync(${token}) {
      if (cancellationToken.IsCancellationRequested) return Task.FromCanceled(cancellationToken);
      bool usesDisk = _unwritten.Length > 0;
      Flush();
      return Answer("write", usesDisk, 0);
    }`,
      'Writes what it has buffered to the file.',
    ),
    member(
      'public override async ValueTask DisposeAsync() { if (_file != null) await FlushAsync().ConfigureAwait(false); Dispose(); }',
      'Flushes and closes it.',
    ),
    member(
      `protected override void Dispose(bool disposing) {
      if (_file == null) return;
      Flush();
      _file.Close();
      _file = null;
      if ((_options & FileOptions.DeleteOnClose) != 0) File.Delete(Name);
    }`,
      'Flushes and closes it.',
    ),
  ],
);

export const fileStreamTypes: readonly NativeType[] = [
  defineEnum(namespace, 'public enum FileMode', 'What to do if the file exists, or does not.', fileModes),
  defineEnum(namespace, '[Flags] public enum FileAccess', 'What a stream may do.', { Read: 1, Write: 2, ReadWrite: 3 }),
  defineEnum(namespace, '[Flags] public enum FileShare', 'What others may do meanwhile.', {
    None: 0,
    Read: 1,
    Write: 2,
    ReadWrite: 3,
    Delete: 4,
  }),
  defineEnum(namespace, '[Flags] public enum FileOptions', 'How a file is opened.', {
    None: 0,
    DeleteOnClose: 1 << 26,
    SequentialScan: 1 << 27,
    RandomAccess: 1 << 28,
    Asynchronous: 1 << 30,
  }),
  fileStream,
];
