/** Numbers as bytes: in spans, and in streams. */
import { defineType, hidden, member, type NativeType } from '../declare';

const numbers = [
  ['Int16', 'short', 2],
  ['UInt16', 'ushort', 2],
  ['Int32', 'int', 4],
  ['UInt32', 'uint', 4],
  ['Int64', 'long', 8],
  ['UInt64', 'ulong', 8],
  ['Single', 'float', 4],
  ['Double', 'double', 8],
] as const;

const primitives = defineType(
  'System.Buffers.Binary',
  'public static class BinaryPrimitives',
  'Reads and writes numbers in a given byte order.',
  [
    hidden(`private static byte[] Ordered(ReadOnlySpan<byte> bytes, int size, bool isBig) {
    byte[] first = bytes.Length >= size ? bytes.Slice(0, size).ToArray() : throw new ArgumentOutOfRangeException("length");
    if (isBig) Array.Reverse(first);
    return first;
  }`),
    ...numbers.flatMap(([name, type, size]) =>
      ['Little', 'Big'].flatMap((end) => [
        member(
          `public static ${type} Read${name}${end}Endian(ReadOnlySpan<byte> source) => BitConverter.To${name}(Ordered(source, ${size}, ${end === 'Big'}), 0);`,
          'Reads a number.',
        ),
        member(
          `public static void Write${name}${end}Endian(Span<byte> destination, ${type} value) { Ordered(destination, ${size}, false); Ordered(BitConverter.GetBytes(value), ${size}, ${end === 'Big'}).CopyTo(destination); }`,
          'Writes a number.',
        ),
      ]),
    ),
  ],
);

function onStream(name: string, parameter: string): ReturnType<typeof member>[] {
  return [
    hidden('private readonly Encoding _encoding'),
    hidden('private readonly bool _leavesOpen'),
    member(`public ${name}(Stream ${parameter}) : this(${parameter}, Encoding.UTF8) { }`, 'Wraps a stream.'),
    member(
      `public ${name}(Stream ${parameter}, Encoding encoding, bool leaveOpen = false) { BaseStream = ${parameter}; _encoding = encoding; _leavesOpen = leaveOpen; }`,
      'Wraps a stream.',
    ),
    member('public virtual Stream BaseStream { get; }', 'The stream.'),
    member('public virtual void Close() => Dispose();', 'Ends its use.'),
  ];
}

const writer = defineType(
  'System.IO',
  'public class BinaryWriter : IDisposable',
  'Writes values to a stream as bytes.',
  [
    ...onStream('BinaryWriter', 'output'),
    ...[...numbers.map(([, type]) => type), 'bool'].map((type) =>
      member(`public virtual void Write(${type} value) => Write(BitConverter.GetBytes(value));`, 'Writes a value.'),
    ),
    ...[
      ['Write(byte value) => BaseStream.WriteByte(value);', 'Writes a byte.'],
      ['Write(byte[] buffer) => Write(buffer, 0, buffer.Length);', 'Writes bytes.'],
      ['Write(byte[] buffer, int index, int count) => BaseStream.Write(buffer, index, count);', 'Writes bytes.'],
      ['Write(char ch) => Write(_encoding.GetBytes(ch.ToString()));', 'Writes a character.'],
      [
        `Write(string value) {
        byte[] bytes = _encoding.GetBytes(value);
        int length = bytes.Length;
        for (; length > 127; length >>= 7) Write((byte)(length | 128));
        Write((byte)length);
        Write(bytes);
      }`,
        'Writes a length, and then the text.',
      ],
      ['Flush() => BaseStream.Flush();', 'Flushes the stream.'],
    ].map(([signature, doc]) => member(`public virtual void ${signature}`, doc)),
    member('public void Dispose() { if (_leavesOpen) Flush(); else BaseStream.Close(); }', 'Ends its use.'),
  ],
);

const reader = defineType('System.IO', 'public class BinaryReader : IDisposable', 'Reads what a BinaryWriter wrote.', [
  ...onStream('BinaryReader', 'input'),
  hidden(
    'private byte[] Take(int count) { var bytes = new byte[count]; BaseStream.ReadExactly(bytes); return bytes; }',
  ),
  ...numbers.map(([name, type, size]) =>
    member(`public virtual ${type} Read${name}() => BitConverter.To${name}(Take(${size}), 0);`, 'Reads a number.'),
  ),
  member('public virtual byte ReadByte() => Take(1)[0];', 'Reads a byte.'),
  member('public virtual bool ReadBoolean() => ReadByte() != 0;', 'Reads a byte as true or false.'),
  member(
    'public virtual byte[] ReadBytes(int count) { var bytes = new byte[count]; return bytes[..BaseStream.ReadAtLeast(bytes, count, false)]; }',
    'Reads up to so many bytes.',
  ),
  member(
    `public virtual string ReadString() {
      int length = 0;
      for (int shift = 0, part = 128; part > 127; shift += 7) length |= ((part = ReadByte()) & 127) << shift;
      return _encoding.GetString(Take(length));
    }`,
    'Reads a length, and then the text.',
  ),
  member('public void Dispose() { if (!_leavesOpen) BaseStream.Close(); }', 'Ends its use.'),
]);

const nullStream = defineType(
  'System.IO',
  'internal sealed class NullStream : Stream',
  '',
  [
    'bool CanRead => true;',
    'bool CanWrite => true;',
    'bool CanSeek => true;',
    'long Length => 0;',
    'long Position { get => 0; set { } }',
    'void Flush() { }',
    'Task FlushAsync(CancellationToken cancellationToken) => Done(cancellationToken);',
    'int Read(byte[] buffer, int offset, int count) => 0;',
    'Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) => Done(cancellationToken);',
    'void Write(byte[] buffer, int offset, int count) { }',
    'Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) => Done(cancellationToken);',
    'long Seek(long offset, SeekOrigin origin) => 0;',
    'void SetLength(long value) { }',
  ]
    .map((signature) => hidden(`public override ${signature}`))
    .concat(
      hidden(
        'private static Task<int> Done(CancellationToken token) => token.IsCancellationRequested ? Task.FromCanceled<int>(token) : Task.FromResult(0);',
      ),
    ),
);

export const binaryTypes: readonly NativeType[] = [primitives, writer, reader, nullStream];
