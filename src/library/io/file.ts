import { defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { onDisk } from './disk';
import { fullPath } from './file-system';
import { namespace, token } from './stream';

const optionalToken = `${token} = default`;

/** It comes before the file is opened, so a cancelled write leaves the file as it was. */
const stopIfCanceled =
  'if (cancellationToken.IsCancellationRequested) throw new TaskCanceledException(Task.FromCanceled(cancellationToken));';

/** Text is read and written with and without an encoding. */
const encodingForms = [
  { parameter: '', encoding: 'null' },
  { parameter: ', Encoding encoding', encoding: 'encoding ?? throw new ArgumentNullException("encoding")' },
];

const plumbing = [
  hidden(`private static T Load<T>(string path, Encoding encoding, Func<StreamReader, T> read) {
    using (var reader = new StreamReader(path, encoding ?? Encoding.UTF8)) return read(reader);
  }`),
  hidden(`private static IEnumerable<string> LinesOf(StreamReader reader) {
    using (reader) for (string line; (line = reader.ReadLine()) != null; ) yield return line;
  }`),
  hidden(`private static async IAsyncEnumerable<string> LinesOfAsync(StreamReader reader, [EnumeratorCancellation] ${token}) {
    using (reader) for (string line; (line = await reader.ReadLineAsync(cancellationToken).ConfigureAwait(false)) != null; ) yield return line;
  }`),
  hidden(`private static string Joined(IEnumerable<string> contents) =>
    string.Concat(Enumerable.Select(contents ?? throw new ArgumentNullException("contents"), line => line + "\\n"));`),
  hidden(`private static void Save(string path, bool append, Encoding encoding, string text) {
    using (var writer = new StreamWriter(path, append, encoding ?? StreamWriter.PlainUtf8)) writer.Write(text);
  }`),
  hidden(`private static async Task SaveAsync(string path, bool append, Encoding encoding, string text, ${token}) {
    ${stopIfCanceled}
    using (var writer = new StreamWriter(path, append, encoding ?? StreamWriter.PlainUtf8)) {
      await OpenFile.Wait("write", path, cancellationToken).ConfigureAwait(false);
      writer.Write(text);
    }
  }`),
  hidden(`private static async Task<T> LoadAsync<T>(string path, Encoding encoding, Func<StreamReader, T> read, ${token}) {
    ${stopIfCanceled}
    using (var reader = new StreamReader(path, encoding ?? Encoding.UTF8)) {
      await OpenFile.Wait("read", path, cancellationToken).ConfigureAwait(false);
      return read(reader);
    }
  }`),
  hidden(
    'private static byte[] BytesOf(Stream stream) { var bytes = new byte[stream.Length]; stream.ReadExactly(bytes, 0, bytes.Length); return bytes; }',
  ),
];

const textMembers = encodingForms.flatMap(({ parameter, encoding }): LibraryMember[] => {
  const reader = `new StreamReader(path, ${parameter ? encoding : 'Encoding.UTF8'})`;
  return [
    ...[
      ['string', 'Text', 'reader.ReadToEnd()', 'Reads a whole file as text.'],
      ['string[]', 'Lines', 'Enumerable.ToArray(LinesOf(reader))', 'Reads a whole file as lines.'],
    ].flatMap(([type, name, read, doc]) => [
      member(
        `public static ${type} ReadAll${name}(string path${parameter}) => Load(path, ${encoding}, reader => ${read});`,
        doc,
      ),
      member(
        `public static Task<${type}> ReadAll${name}Async(string path${parameter}, ${optionalToken}) => LoadAsync(path, ${encoding}, reader => ${read}, cancellationToken);`,
        doc,
      ),
    ]),
    member(
      `public static IEnumerable<string> ReadLines(string path${parameter}) => Rereadable(LinesOf(${reader}), () => LinesOf(${reader}));`,
      'Reads lines as they are asked for.',
    ),
    member(
      `public static IAsyncEnumerable<string> ReadLinesAsync(string path${parameter}, ${optionalToken}) => LinesOfAsync(${reader}, cancellationToken);`,
      'Reads lines as they are asked for.',
    ),
    ...['Write', 'Append'].flatMap((verb) =>
      [
        ['Text', 'string', 'contents'],
        ['Lines', 'IEnumerable<string>', 'Joined(contents)'],
      ].flatMap(([name, type, text]) => {
        const head = `${verb}All${name}`;
        const parameters = `string path, ${type} contents${parameter}`;
        const args = `path, ${verb === 'Append'}, ${encoding}, ${text}`;
        const doc = `${verb === 'Append' ? 'Adds to the end of' : 'Replaces'} a file, creating it if need be.`;
        return [
          member(`public static void ${head}(${parameters}) => Save(${args});`, doc),
          member(
            `public static Task ${head}Async(${parameters}, ${optionalToken}) => SaveAsync(${args}, cancellationToken);`,
            doc,
          ),
        ];
      }),
    ),
  ];
});

const replace = 'new FileStream(path, FileMode.Create, FileAccess.Write)';

const file = defineType(
  namespace,
  'public static class File',
  'Files on an in-memory disk, which is empty when a run starts.',
  [
    ...plumbing,
    hidden(`private static IEnumerable<string> Rereadable(IEnumerable<string> opened, Func<IEnumerable<string>> reopen) {
    return Iterate();
    IEnumerable<string> Iterate() { var lines = opened ?? reopen(); opened = null; foreach (string line in lines) yield return line; }
  }`),
    ...textMembers,
    member(
      'public static byte[] ReadAllBytes(string path) { using (var stream = OpenRead(path)) return BytesOf(stream); }',
      'Reads a whole file.',
    ),
    member(
      `public static Task<byte[]> ReadAllBytesAsync(string path, ${optionalToken}) {
      if (cancellationToken.IsCancellationRequested) return Task.FromCanceled<byte[]>(cancellationToken);
      OpenRead(path).Dispose();
      return LoadAsync(path, null, reader => BytesOf(reader.BaseStream), cancellationToken);
    }`,
      'Reads a whole file.',
    ),
    member(
      `public static void WriteAllBytes(string path, byte[] bytes) { using (var stream = ${replace}) stream.Write(bytes, 0, bytes.Length); }`,
      'Replaces a file.',
    ),
    member(
      `public static async Task WriteAllBytesAsync(string path, byte[] bytes, ${optionalToken}) {
        ${stopIfCanceled}
      using (var stream = ${replace}) {
        await OpenFile.Wait("write", path, cancellationToken).ConfigureAwait(false);
        stream.Write(bytes, 0, bytes.Length);
      }
    }`,
      'Replaces a file.',
    ),
    ...[
      ['FileStream Create(string path)', 'new FileStream(path, FileMode.Create, FileAccess.ReadWrite, FileShare.None)'],
      ['FileStream OpenRead(string path)', 'new FileStream(path, FileMode.Open, FileAccess.Read)'],
      ['FileStream OpenWrite(string path)', 'Open(path, FileMode.OpenOrCreate, FileAccess.Write)'],
      [
        'FileStream Open(string path, FileMode mode)',
        'Open(path, mode, mode == FileMode.Append ? FileAccess.Write : FileAccess.ReadWrite)',
      ],
      [
        'FileStream Open(string path, FileMode mode, FileAccess access)',
        'new FileStream(path, mode, access, FileShare.None)',
      ],
      [
        'FileStream Open(string path, FileMode mode, FileAccess access, FileShare share)',
        'new FileStream(path, mode, access, share)',
      ],
      ['StreamReader OpenText(string path)', 'new StreamReader(path)'],
      ['StreamWriter CreateText(string path)', 'new StreamWriter(path)'],
      ['StreamWriter AppendText(string path)', 'new StreamWriter(path, true)'],
    ].map(([signature, opened]) =>
      member(`public static ${signature} => ${opened};`, 'Opens a file; dispose the result.'),
    ),
    member(
      'public static bool Exists(string path)',
      'Whether there is a file.',
      onDisk((disk, { vm }, path: string | null) => !!path && disk.files.has(fullPath(vm, path))),
    ),
    member(
      'public static void Delete(string path)',
      'Removes a file, if there is one.',
      onDisk((disk, { vm }, path: string | null) => disk.deleteFile(fullPath(vm, path))),
    ),
    member(
      'public static void Move(string sourceFileName, string destFileName) => Move(sourceFileName, destFileName, false);',
      'Renames a file.',
    ),
    member(
      'public static void Move(string sourceFileName, string destFileName, bool overwrite)',
      'Renames a file.',
      onDisk((disk, { vm }, from: string | null, to: string | null, overwrites: boolean) =>
        disk.move(fullPath(vm, from, 'sourceFileName'), fullPath(vm, to, 'destFileName'), overwrites),
      ),
    ),
    member(
      'public static void Copy(string sourceFileName, string destFileName) => Copy(sourceFileName, destFileName, false);',
      'Copies a file.',
    ),
    member(
      `public static void Copy(string sourceFileName, string destFileName, bool overwrite) {
      using (var source = OpenRead(sourceFileName))
      using (var target = Open(destFileName, overwrite ? FileMode.Create : FileMode.CreateNew)) source.CopyTo(target);
    }`,
      'Copies a file.',
    ),
    member(
      'public static FileStream Create(string path, int bufferSize, FileOptions options = FileOptions.None) => new FileStream(path, FileMode.Create, FileAccess.ReadWrite, FileShare.None, bufferSize, options);',
      'Makes or empties a file, and opens it.',
    ),
  ],
);

const fileInfo = defineType(namespace, 'public sealed class FileInfo', 'What is known of a file.', [
  hidden('private readonly string _given'),
  hidden('private long? _length'),
  hidden(
    'private static long LengthOf(string path)',
    onDisk((disk, _, path: string) => BigInt(disk.existing(path).bytes.length)),
  ),
  member(
    'public FileInfo(string fileName) { _given = fileName; FullName = Path.GetFullPath(fileName); }',
    'Names a file.',
  ),
  member('public string FullName { get; }', 'Its full path.'),
  member('public string Name => Path.GetFileName(FullName);', 'Its name.'),
  member('public string Extension => Path.GetExtension(FullName);', 'Its extension, with the dot.'),
  member('public bool Exists => File.Exists(FullName);', 'Whether there is such a file.'),
  member('public long Length => _length ??= LengthOf(FullName);', 'Its size when first asked.'),
  member('public void Refresh() { _length = null; }', 'Forgets its size.'),
  member('public void Delete() => File.Delete(FullName);', 'Removes the file.'),
  member('public FileStream OpenRead() => File.OpenRead(FullName);', 'Opens the file.'),
  member('public override string ToString() => _given;', 'The path that it was given.'),
  member('public string DirectoryName => Path.GetDirectoryName(FullName);', 'The path of its folder.'),
  member('public FileStream Create() => File.Create(FullName);', 'Makes or empties it, and opens it.'),
  member('public FileStream OpenWrite() => File.OpenWrite(FullName);', 'Opens it for writing.'),
  member('public StreamReader OpenText() => File.OpenText(FullName);', 'Opens it for reading text.'),
  member('public StreamWriter CreateText() => File.CreateText(FullName);', 'Makes or empties it, for writing text.'),
  member('public StreamWriter AppendText() => File.AppendText(FullName);', 'Opens it for adding text.'),
  member(
    'public FileInfo CopyTo(string destFileName, bool overwrite = false) { File.Copy(FullName, destFileName, overwrite); return new FileInfo(destFileName); }',
    'Copies it.',
  ),
]);

export const fileTypes: readonly NativeType[] = [file, fileInfo];
