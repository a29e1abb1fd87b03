/** A file on disk, in a browser or in a ZIP. It is read in parts, so that a large one costs no memory. */
export interface Source {
  /** As it is reported, with forward slashes. */
  readonly path: string;
  readonly size: number;
  read(start: number, end: number): Promise<Uint8Array>;
}

export function sourceOfBytes(path: string, bytes: Uint8Array): Source {
  return { path, size: bytes.length, read: async (start, end) => bytes.subarray(start, end) };
}

/** What an operating system or an editor leaves beside the files of a person. */
export function isLitter(name: string): boolean {
  return /^(\.|~\$|(__MACOSX|Thumbs\.db|desktop\.ini)$)|:Zone\.Identifier$/i.test(name);
}

export function isZip(start: Uint8Array): boolean {
  return start[0] === 0x50 && start[1] === 0x4b && start[2] < 8;
}
