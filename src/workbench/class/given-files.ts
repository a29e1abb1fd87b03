/** Files that were dropped or picked, as sources. They are read from the disk, and sent nowhere. */
import { isLitter, type Source } from '../../course/gradebook/source';

function sourceOf(file: File, path: string): Source {
  return {
    path,
    size: file.size,
    read: async (start, end) => new Uint8Array(await file.slice(start, end).arrayBuffer()),
  };
}

const byPath = (one: Source, other: Source): number => (one.path < other.path ? -1 : 1);

export function pickedFiles(files: Iterable<File>): Source[] {
  return [...files]
    .map((file) => sourceOf(file, file.webkitRelativePath || file.name))
    .filter(({ path }) => !path.split('/').slice(1).some(isLitter))
    .sort(byPath);
}

/** Must be called while the drop is being handled, because the browser then empties the transfer. */
export async function droppedFiles({ items }: DataTransfer): Promise<Source[]> {
  const found = [...items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry?.isDirectory ? filesIn(entry) : pickedFiles(file ? [file] : []);
  });
  return (await Promise.all(found)).flat().sort(byPath);
}

async function filesIn(entry: FileSystemEntry): Promise<Source[]> {
  const path = entry.fullPath.slice(1);
  try {
    if (entry.isFile)
      return [sourceOf(await new Promise((...settle) => (entry as FileSystemFileEntry).file(...settle)), path)];
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    const sources: Source[] = [];
    // A folder is listed a hundred entries at a time.
    for (;;) {
      const batch = await new Promise<FileSystemEntry[]>((...settle) => reader.readEntries(...settle));
      if (batch.length === 0) return sources;
      for (const child of batch) if (!isLitter(child.name)) sources.push(...(await filesIn(child)));
    }
  } catch (error) {
    // It is reported by name when it is read, like any other file that cannot be.
    return [{ path, size: 0, read: () => Promise.reject(error) }];
  }
}
