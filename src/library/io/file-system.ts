/** An in-memory disk with Linux's paths and messages. Each run starts with an empty one. */
import { sizes } from '../../vm/limits';
import type { Machine } from '../../vm/machine';
import { Thrown } from '../../vm/routine';
import { argumentError, required } from '../errors';

export const currentDirectory = '/app';
export const temporaryDirectory = '/tmp';

export const fileModes = { CreateNew: 1, Create: 2, Open: 3, OpenOrCreate: 4, Truncate: 5, Append: 6 };

export class FileNode {
  bytes: number[] = [];
  openCount = 0;
  isExclusive = false;
}

export function fullPath(vm: Machine, given: string | null, name = 'path'): string {
  const path = required(vm, given, name);
  if (path === '') throw argumentError(vm, 'The value cannot be an empty string.', name);
  const kept: string[] = [];
  for (const segment of (path.startsWith('/') ? path : `${currentDirectory}/${path}`).split('/')) {
    if (segment === '..') kept.pop();
    else if (segment !== '' && segment !== '.') kept.push(segment);
  }
  return `/${kept.join('/')}`;
}

function parentOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/')) || '/';
}

/** Every path that it is given is a full one. */
export class FileSystem {
  readonly files = new Map<string, FileNode>();
  readonly directories = new Set(['/', currentDirectory, temporaryDirectory]);

  constructor(private readonly vm: Machine) {}

  static of(vm: Machine): FileSystem {
    return vm.state(FileSystem, () => new FileSystem(vm));
  }

  /** The file, which must exist. */
  existing(path: string): FileNode {
    const file = this.find(path);
    if (file) return file;
    const exception = this.vm.newException('System.IO.FileNotFoundException', `Could not find file '${path}'.`);
    this.vm.setField(exception, 'FileName', path);
    throw new Thrown(exception);
  }

  /** On Linux only `FileShare.None` keeps others out (io/files-and-streams). */
  open(path: string, mode: number, isExclusive: boolean): FileNode {
    if (mode === fileModes.CreateNew) this.checkAbsent(path);
    const mustExist = mode === fileModes.Open || mode === fileModes.Truncate;
    const file = mustExist ? this.existing(path) : (this.find(path) ?? this.add(path, new FileNode()));
    if (file.openCount > 0 && (isExclusive || file.isExclusive)) {
      throw this.failure(`The process cannot access the file '${path}' because it is being used by another process.`);
    }
    if (mode === fileModes.Create || mode === fileModes.Truncate) file.bytes = [];
    file.openCount++;
    file.isExclusive = isExclusive;
    return file;
  }

  deleteFile(path: string): void {
    if (this.find(path)) this.files.delete(path);
  }

  move(from: string, to: string, overwrites: boolean): void {
    const file = this.existing(from);
    if (!overwrites) this.checkAbsent(to);
    this.find(to);
    this.files.delete(from);
    this.add(to, file);
  }

  createDirectory(path: string): void {
    if (this.directories.has(path)) return;
    this.checkAbsent(path);
    this.vm.spend(sizes.entry + (path.length >> 2));
    this.createDirectory(parentOf(path));
    this.vm.checkLength(this.directories.add(path).size);
  }

  deleteDirectory(path: string, isRecursive: boolean): void {
    const files = this.list(path, 'files', true);
    const directories = this.list(path, 'directories', true);
    if (!isRecursive && files.length + directories.length > 0) throw this.failure(`Directory not empty : '${path}'`);
    for (const file of files) this.files.delete(file);
    for (const directory of [path, ...directories]) this.directories.delete(directory);
  }

  list(path: string, kind: 'files' | 'directories', isRecursive: boolean): string[] {
    this.checkDirectory(path, path);
    const all = [...this[kind].keys()];
    this.vm.charge(all.length);
    const prefix = path === '/' ? path : `${path}/`;
    return all.filter((entry) => entry !== path && (isRecursive ? entry.startsWith(prefix) : parentOf(entry) === path));
  }

  /** The file, if there is one at a path where there could be. */
  private find(path: string): FileNode | undefined {
    if (this.directories.has(path)) {
      throw this.vm.raise('System.UnauthorizedAccessException', `Access to the path '${path}' is denied.`);
    }
    this.checkDirectory(parentOf(path), path);
    return this.files.get(path);
  }

  private add(path: string, file: FileNode): FileNode {
    this.vm.spend(2 * sizes.entry + (path.length >> 2));
    this.vm.checkLength(this.files.set(path, file).size);
    return file;
  }

  private checkAbsent(path: string): void {
    if (this.files.has(path)) throw this.failure(`The file '${path}' already exists.`);
  }

  private checkDirectory(directory: string, reported: string): void {
    if (this.directories.has(directory)) return;
    throw this.vm.raise('System.IO.DirectoryNotFoundException', `Could not find a part of the path '${reported}'.`);
  }

  private failure(message: string): Thrown {
    return this.vm.raise('System.IO.IOException', message);
  }
}
