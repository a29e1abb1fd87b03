import { defineType, hidden, member } from '../declare';
import { namespace, range, token } from './stream';

export const memoryStreamType = defineType(
  namespace,
  'public class MemoryStream : Stream',
  'A stream over an array. Its async methods finish before they return.',
  [
    hidden('private byte[] _bytes'),
    hidden('private readonly int _origin'),
    hidden('private int _length'),
    hidden('private int _position'),
    hidden('private readonly bool _isFixed'),
    hidden('private readonly bool _isReadOnly'),
    hidden('private bool _isClosed'),
    member('public MemoryStream() : this(0) { }', 'Makes an empty stream that can grow.'),
    member(
      'public MemoryStream(int capacity) { ArgumentOutOfRangeException.ThrowIfNegative(capacity, "capacity"); _bytes = new byte[capacity]; }',
      'Makes an empty stream with room.',
    ),
    member('public MemoryStream(byte[] buffer) : this(buffer, true) { }', 'Makes a stream over an array.'),
    member(
      'public MemoryStream(byte[] buffer, bool writable) : this(buffer, 0, buffer == null ? 0 : buffer.Length) { _isReadOnly = !writable; }',
      'The same, perhaps only for reading.',
    ),
    member(
      `public MemoryStream(byte[] buffer, int index, int count) {
        ValidateBufferArguments(buffer, index, count);
        _bytes = buffer; _origin = index; _length = count; _isFixed = true;
      }`,
      'Makes a stream over part of an array.',
    ),
    hidden('private int Open(int value) => _isClosed ? throw Closed() : value;'),
    member('public override bool CanRead => !_isClosed;', 'Whether it is open.'),
    member('public override bool CanSeek => !_isClosed;', 'Whether it is open.'),
    member('public override bool CanWrite => !_isClosed && !_isReadOnly;', 'Whether it can be written.'),
    member('public override long Length => Open(_length);', 'Its size in bytes.'),
    member(
      `public override long Position {
        get => Open(_position);
        set { ArgumentOutOfRangeException.ThrowIfNegative(value, "value"); _position = Open(checked((int)value)); }
      }`,
      'Where the next read or write happens.',
    ),
    member(
      `public override long Seek(long offset, SeekOrigin loc) {
        long target = offset + Open(loc == SeekOrigin.Begin ? 0 : loc == SeekOrigin.Current ? _position : _length);
        if (target < 0) throw new IOException("An attempt was made to move the position before the beginning of the stream.");
        return _position = checked((int)target);
      }`,
      'Moves its position.',
    ),
    hidden(`private void Reach(int length) {
      NoteUse();
      if (!CanWrite) throw _isClosed ? Closed() : Unable("writing");
      if (length <= _length) return;
      if (_origin + length > _bytes.Length) {
        if (_isFixed) throw new NotSupportedException("Memory stream is not expandable.");
        Array.Resize(ref _bytes, Math.Max(Math.Max(length, 256), _bytes.Length * 2));
      }
      Array.Clear(_bytes, _origin + _length, length - _length);
      _length = length;
    }`),
    member(
      `public override void SetLength(long value) {
        ArgumentOutOfRangeException.ThrowIfNegative(value, "value");
        Reach(checked((int)value));
        _length = (int)value;
        _position = Math.Min(_position, _length);
      }`,
      'Cuts it short or pads it.',
    ),
    member(
      `public override int Read(${range}) {
        ValidateBufferArguments(buffer, offset, count);
        NoteUse();
        count = Math.Min(count, Open(_length) - _position);
        if (count <= 0) return 0;
        Array.Copy(_bytes, _origin + _position, buffer, offset, count);
        _position += count;
        return count;
      }`,
      'Reads up to so many bytes, and gives how many.',
    ),
    member(
      `public override void Write(${range}) {
        ValidateBufferArguments(buffer, offset, count);
        int position = _position;
        Reach(position + count);
        Array.Copy(buffer, offset, _bytes, _origin + position, count);
        _position = position + count;
      }`,
      'Writes bytes.',
    ),
    member('public override void Flush() { }', 'Does nothing.'),
    hidden(`private static Task<int> AtOnce(Func<int> operation, ${token}) {
      if (cancellationToken.IsCancellationRequested) return Task.FromCanceled<int>(cancellationToken);
      try { return Task.FromResult(operation()); } catch (Exception e) { return Task.FromException<int>(e); }
    }`),
    member(
      `public override Task<int> ReadAsync(${range}, ${token}) {
        ValidateBufferArguments(buffer, offset, count);
        return AtOnce(() => Read(buffer, offset, count), cancellationToken);
      }`,
      'Reads at once.',
    ),
    member(
      `public override Task WriteAsync(${range}, ${token}) {
        ValidateBufferArguments(buffer, offset, count);
        return AtOnce(() => { Write(buffer, offset, count); return 0; }, cancellationToken);
      }`,
      'Writes at once.',
    ),
    member(
      `public override Task FlushAsync(${token}) => AtOnce(() => { Flush(); return 0; }, cancellationToken);`,
      'Does nothing.',
    ),
    member(
      'public virtual byte[] ToArray() => new Memory<byte>(_bytes, _origin, _length).ToArray();',
      'A copy of its bytes, even once closed.',
    ),
    member(
      'public virtual void WriteTo(Stream stream) => stream.Write(_bytes, _origin, Open(_length));',
      'Writes all of it to another.',
    ),
    member('protected override void Dispose(bool disposing) { _isClosed = true; }', 'Closes it.'),
  ],
);
