import type { ArrayValue, Value } from '../../vm/values';
import { type Call, defineEnum, defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { required } from '../errors';
import { onDisk } from './disk';
import { currentDirectory, fullPath, temporaryDirectory } from './file-system';
import { namespace } from './stream';

function fileName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

function withoutExtension(path: string): string {
  return fileName(path).includes('.') ? path.slice(0, path.lastIndexOf('.')) : path;
}

function directoryName(path: string): string | null {
  if (path === '' || path === '/') return null;
  const directory = path.slice(0, path.lastIndexOf('/') + 1).replace(/\/+/g, '/');
  return directory === '/' ? directory : directory.slice(0, -1);
}

function join(left: string, right: string): string {
  return left === '' || right === '' || left.endsWith('/') || right.startsWith('/') ? left + right : `${left}/${right}`;
}

function part(name: string, doc: string, extract: (path: string) => string | null): LibraryMember {
  return member(`public static string ${name}(string path)`, doc, (_: Call, path: string | null) =>
    path === null ? null : extract(path),
  );
}

function randomName({ runtime }: Call, length: number): string {
  return Array.from({ length }, () => (runtime.random() % 36).toString(36)).join('');
}

const path = defineType(
  namespace,
  'public static class Path',
  'Takes paths apart and puts them together, as on Linux.',
  [
    member("public static readonly char DirectorySeparatorChar = '/';", 'A slash.'),
    member(
      'public static string Combine(params string[] paths)',
      'Joins parts; one that starts with a slash starts afresh.',
      ({ vm }: Call, paths: ArrayValue) =>
        paths.items
          .map((item, index) =>
            required(vm, item as string | null, paths.items.length > 4 ? 'paths' : `path${index + 1}`),
          )
          .reduce((left, right) => (right.startsWith('/') ? right : join(left, right)), ''),
    ),
    member('public static string Join(params string[] paths)', 'Joins parts.', (_: Call, paths: ArrayValue) =>
      paths.items.map((item) => (item as string | null) ?? '').reduce(join, ''),
    ),
    part('GetFileName', 'What follows the last slash.', fileName),
    part('GetFileNameWithoutExtension', 'The name, up to its last dot.', (text) => withoutExtension(fileName(text))),
    part('GetExtension', 'The name, from its last dot.', (text) =>
      text.slice(withoutExtension(text).length).replace(/^\.$/, ''),
    ),
    part('GetDirectoryName', 'What precedes the last slash.', directoryName),
    member(
      'public static string ChangeExtension(string path, string extension)',
      'The path with another extension.',
      (_: Call, text: string | null, extension: string | null) =>
        text &&
        withoutExtension(text) +
          (extension === null || extension.startsWith('.') ? (extension ?? '') : `.${extension}`),
    ),
    member(
      'public static string GetFullPath(string path)',
      'The path from the root.',
      ({ vm }: Call, text: string | null) => {
        const full = fullPath(vm, text);
        return text?.endsWith('/') && full !== '/' ? `${full}/` : full;
      },
    ),
    member('public static string GetTempPath()', 'The folder for temporary files.', () => `${temporaryDirectory}/`),
    member(
      'public static string GetRandomFileName()',
      'A name that is unlikely to be in use.',
      (call: Call) => `${randomName(call, 8)}.${randomName(call, 3)}`,
    ),
    member(
      `public static string GetTempFileName() {
      string path = $"{GetTempPath()}tmp{GetRandomFileName().Substring(0, 6)}.tmp";
      File.Create(path).Dispose();
      return path;
    }`,
      'Creates an empty temporary file.',
    ),
    member(
      'public static bool HasExtension(string path) => !string.IsNullOrEmpty(GetExtension(path));',
      'Whether the name has an extension.',
    ),
    member(
      `public static bool IsPathRooted(string path) => path != null && path.StartsWith('/');`,
      'Whether it starts at the root.',
    ),
    member(
      'public static bool Exists(string path) => File.Exists(path) || Directory.Exists(path);',
      'Whether a file or folder is there.',
    ),
    member(
      `public static char[] GetInvalidFileNameChars() => new[] { '\\0', '/' };`,
      'What a name cannot hold, on Linux.',
    ),
  ],
);

/** Whether a name fits a pattern of `*` and `?`. It takes time in proportion to the product of their lengths. */
function matchesWildcards(name: string, pattern: string): boolean {
  let fits = Array.from({ length: name.length + 1 }, (_, length) => length === 0);
  for (const symbol of pattern === '*.*' ? '*' : pattern) {
    const before = fits;
    const shortest = before.indexOf(true);
    fits = before.map((_, length) =>
      symbol === '*'
        ? shortest >= 0 && length >= shortest
        : before[length - 1] === true && (symbol === '?' || symbol === name[length - 1]),
    );
  }
  return fits[name.length];
}

const listings = (['files', 'directories'] as const).flatMap((kind) => {
  const name = kind === 'files' ? 'Files' : 'Directories';
  const list = onDisk((disk, { vm }, given: string, ...filters: Value[]) => {
    const [pattern = '*', option] = filters as [string?, number?];
    const full = fullPath(vm, given);
    const entries = disk.list(full, kind, option === 1).filter((entry) => matchesWildcards(fileName(entry), pattern));
    const named = entries.map((entry) => join(given, entry.slice(full.length).replace(/^\//, '')));
    return vm.newArray(vm.core.of('string'), named);
  });
  return ['', ', string searchPattern', ', string searchPattern, SearchOption searchOption'].flatMap((parameters) => [
    member(`public static string[] Get${name}(string path${parameters})`, `The ${kind} in a folder.`, list),
    member(
      `public static IEnumerable<string> Enumerate${name}(string path${parameters})`,
      `The ${kind} in a folder.`,
      list,
    ),
  ]);
});

const directory = defineType(namespace, 'public static class Directory', 'Folders on the in-memory disk.', [
  member(
    'public static bool Exists(string path)',
    'Whether there is a folder.',
    onDisk((disk, { vm }, given: string | null) => !!given && disk.directories.has(fullPath(vm, given))),
  ),
  hidden(
    'private static void Create(string path)',
    onDisk((disk, { vm }, given: string | null) => disk.createDirectory(fullPath(vm, given))),
  ),
  member(
    'public static DirectoryInfo CreateDirectory(string path) { Create(path); return new DirectoryInfo(path); }',
    'Creates a folder and those above it.',
  ),
  member(
    'public static DirectoryInfo CreateTempSubdirectory(string prefix = null) => CreateDirectory(Path.GetTempPath() + prefix + Path.GetRandomFileName().Substring(0, 6));',
    'Creates a temporary folder.',
  ),
  member('public static void Delete(string path) => Delete(path, false);', 'Removes an empty folder.'),
  member(
    'public static void Delete(string path, bool recursive)',
    'Removes a folder.',
    onDisk((disk, { vm }, given: string | null, isRecursive: boolean) =>
      disk.deleteDirectory(fullPath(vm, given), isRecursive),
    ),
  ),
  member('public static string GetCurrentDirectory()', 'What relative paths start from.', () => currentDirectory),
  ...listings,
]);

export const pathTypes: readonly NativeType[] = [
  path,
  directory,
  defineEnum(namespace, 'public enum SearchOption', 'Whether to look in subfolders.', {
    TopDirectoryOnly: 0,
    AllDirectories: 1,
  }),
  defineType(namespace, 'public sealed class DirectoryInfo', 'Names a folder.', [
    member('public DirectoryInfo(string path) { FullName = Path.GetFullPath(path); }', 'Names a folder.'),
    member('public string FullName { get; }', 'Its full path.'),
    member("public string Name => Path.GetFileName(FullName.TrimEnd('/'));", 'Its name.'),
    member('public bool Exists => Directory.Exists(FullName);', 'Whether there is such a folder.'),
    member('public void Delete(bool recursive) => Directory.Delete(FullName, recursive);', 'Removes the folder.'),
    member('public void Create() => Directory.CreateDirectory(FullName);', 'Makes it, if it does not exist.'),
    member(
      'public DirectoryInfo CreateSubdirectory(string path) => Directory.CreateDirectory(Path.Combine(FullName, path));',
      'Makes a folder inside it.',
    ),
    member(
      'public FileInfo[] GetFiles(string searchPattern = "*", SearchOption searchOption = SearchOption.TopDirectoryOnly) => Array.ConvertAll(Directory.GetFiles(FullName, searchPattern, searchOption), path => new FileInfo(path));',
      'Its files.',
    ),
    member(
      'public IEnumerable<FileInfo> EnumerateFiles(string searchPattern = "*", SearchOption searchOption = SearchOption.TopDirectoryOnly) => GetFiles(searchPattern, searchOption);',
      'Its files.',
    ),
    member(
      'public DirectoryInfo[] GetDirectories() => Array.ConvertAll(Directory.GetDirectories(FullName), path => new DirectoryInfo(path));',
      'Its folders.',
    ),
  ]),
];
