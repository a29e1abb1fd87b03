/**
 * Reads a ZIP one entry at a time. The inflating is fflate's, but its readers do not serve here: they need the whole
 * archive in memory, give up on all entries for one bad one, trust the sizes that it states, and ignore its checksums.
 */
import { Inflate } from 'fflate';
import { decodeSource } from '../../compiler/syntax/decode';
import { crc32 } from '../crc32';
import { InputError } from './notice';
import type { Source } from './source';

export interface ZipEntry {
  readonly name: string;
  /** As the archive states it. Inflating stops as soon as it is passed. */
  readonly size: number;
  readonly packedSize: number;
  readonly method: number;
  readonly isEncrypted: boolean;
  readonly checksum: number;
  readonly offset: number;
}

const signatures = { end: 0x06054b50, end64: 0x06064b50, locator64: 0x07064b50, entry: 0x02014b50, local: 0x04034b50 };
const methods = { stored: 0, deflated: 8 };
const isInZip64Field = 0xffffffff;
const maxDirectoryBytes = 16_000_000;

/** Deflate expands about a thousand times at most, so one piece gives at most 4 MB. */
const pieceBytes = 4096;

const damaged = (): InputError => new InputError('This ZIP is damaged or cut short. Download it again.');

async function viewOf(source: Source, start: number, end: number): Promise<DataView> {
  if (start < 0 || end > source.size) throw damaged();
  const bytes = await source.read(start, end);
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

const u16 = (view: DataView, at: number): number => view.getUint16(at, true);
const u32 = (view: DataView, at: number): number => view.getUint32(at, true);
const u64 = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

/** Its files, without its folders. Throws an `InputError`. */
export async function listZip(source: Source): Promise<ZipEntry[]> {
  try {
    const entries = entriesIn(await readDirectory(source));
    // Entries that share their data are how a small ZIP inflates without end.
    if (entries.reduce((sum, { packedSize }) => sum + packedSize, 0) > source.size) throw damaged();
    return entries.filter(({ name }) => !name.endsWith('/'));
  } catch (error) {
    throw error instanceof RangeError ? damaged() : error;
  }
}

async function readDirectory(source: Source): Promise<DataView> {
  const tail = await viewOf(source, Math.max(0, source.size - 66_000), source.size);
  let end = tail.byteLength - 22;
  while (u32(tail, end) !== signatures.end) end--;
  let [length, offset] = [u32(tail, end + 12), u32(tail, end + 16)];
  if (end >= 20 && u32(tail, end - 20) === signatures.locator64) {
    const at = u64(tail, end - 12);
    const end64 = await viewOf(source, at, at + 56);
    if (u32(end64, 0) !== signatures.end64) throw damaged();
    [length, offset] = [u64(end64, 40), u64(end64, 48)];
  }
  if (length > Math.min(maxDirectoryBytes, source.size)) throw new InputError('This ZIP lists too many files.');
  return viewOf(source, offset, offset + length);
}

function entriesIn(directory: DataView): ZipEntry[] {
  const entries: ZipEntry[] = [];
  for (let at = 0; at < directory.byteLength; ) {
    if (u32(directory, at) !== signatures.entry) throw damaged();
    const extras = at + 46 + u16(directory, at + 28);
    const comment = extras + u16(directory, at + 30);
    let wide = zip64Field(directory, extras, comment);
    const [size, packedSize, offset] = [24, 20, 42].map((field) => {
      const value = u32(directory, at + field);
      if (value !== isInZip64Field || wide === undefined) return value;
      wide += 8;
      return u64(directory, wide - 8);
    });
    const name = new Uint8Array(directory.buffer, directory.byteOffset + at + 46, extras - at - 46);
    entries.push({
      name: decodeSource(name).replaceAll('\\', '/'),
      size,
      packedSize,
      offset,
      method: u16(directory, at + 10),
      isEncrypted: (u16(directory, at + 8) & 1) !== 0,
      checksum: u32(directory, at + 16),
    });
    at = comment + u16(directory, at + 32);
  }
  return entries;
}

function zip64Field(directory: DataView, start: number, end: number): number | undefined {
  for (let at = start; at + 4 <= end; at += 4 + u16(directory, at + 2)) if (u16(directory, at) === 1) return at + 4;
  return undefined;
}

/** Throws an `InputError`. The caller decides first whether `entry.size` is worth the memory. */
export async function unzipEntry(source: Source, entry: ZipEntry): Promise<Uint8Array> {
  const { offset, packedSize, method, size } = entry;
  if (entry.isEncrypted) throw new InputError('It is locked with a password. Unpack the ZIP first.');
  if (method !== methods.stored && method !== methods.deflated) {
    throw new InputError(`It is packed with method ${method}, which cannot be read here. Unpack the ZIP first.`);
  }
  const spoiled = new InputError('It is damaged inside its ZIP.');
  const header = await viewOf(source, offset, offset + 30);
  if (u32(header, 0) !== signatures.local || packedSize > size * 2 + 1_000_000) throw spoiled;
  const start = offset + 30 + u16(header, 26) + u16(header, 28);
  const packed = await source.read(start, start + packedSize);
  let bytes = packed;
  try {
    if (method === methods.deflated) bytes = inflate(packed, size);
  } catch (error) {
    throw error instanceof InputError ? error : spoiled;
  }
  if (bytes.length !== size || crc32(bytes) !== entry.checksum) throw spoiled;
  return bytes;
}

function inflate(packed: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let length = 0;
  const inflater = new Inflate((part) => {
    if (length + part.length > size) throw new InputError('It inflates to more than its ZIP says, so it was not read.');
    bytes.set(part, length);
    length += part.length;
  });
  for (let at = 0; at < packed.length; at += pieceBytes) {
    inflater.push(packed.subarray(at, at + pieceBytes), at + pieceBytes >= packed.length);
  }
  return bytes.subarray(0, length);
}
