/** The bridge from the C# of `File` and `FileStream` to the in-memory disk. */
import type { TokenValue } from '../../runtime/cancellation';
import { startIo } from '../../runtime/io';
import type { NativeResult } from '../../vm/native';
import type { Routine } from '../../vm/routine';
import { type ArrayValue, ObjectValue, type Value } from '../../vm/values';
import { type Body, type Call, defineType, hidden, type NativeType } from '../declare';
import { type FileNode, FileSystem, fullPath } from './file-system';

const latencyMs = 1;

/** A body that uses the disk. Threads share the disk safely, so each use is a scheduling point. */
export function onDisk<Args extends Value[]>(act: (disk: FileSystem, call: Call, ...args: Args) => NativeResult): Body {
  return function* (call: Call, ...args: Value[]): Routine {
    const disk = FileSystem.of(call.vm);
    yield* call.runtime.sync(disk);
    return act(disk, call, ...(args as Args)) ?? null;
  };
}

class OpenFile extends ObjectValue {
  node!: FileNode;
}

function write(_: FileSystem, { vm }: Call, { node }: OpenFile, position: number, buffer: ArrayValue): void {
  vm.checkLength(position + buffer.items.length);
  vm.charge(buffer.items.length >> 4);
  while (node.bytes.length < position) node.bytes.push(0);
  for (const [offset, byte] of buffer.items.entries()) node.bytes[position + offset] = byte as number;
}

export const diskTypes: readonly NativeType[] = [
  defineType(
    'System.IO',
    'internal sealed class OpenFile',
    '',
    [
      hidden(
        'public OpenFile(string path, FileMode mode, bool isExclusive)',
        onDisk((disk, { vm }, self: OpenFile, path: string, mode: number, isExclusive: boolean) => {
          self.node = disk.open(fullPath(vm, path), mode, isExclusive);
        }),
      ),
      hidden(
        'public int Length { get; set; }',
        onDisk((_disk, _call, { node }: OpenFile) => node.bytes.length),
        onDisk((_disk, { vm }, { node }: OpenFile, length: number) => {
          vm.checkLength(length);
          node.bytes = Array.from({ length }, (_, index) => node.bytes[index] ?? 0);
        }),
      ),
      hidden(
        'public byte[] Read(int position, int count)',
        onDisk((_disk, { vm }, { node }: OpenFile, position: number, count: number) =>
          vm.newArray(vm.core.of('byte'), node.bytes.slice(position, position + count)),
        ),
      ),
      hidden('public void Write(int position, byte[] bytes)', onDisk(write)),
      hidden(
        'public void Close()',
        onDisk((_disk, _call, { node }: OpenFile) => {
          node.openCount--;
        }),
      ),
      hidden(
        'public static Task Wait(string verb, string path, CancellationToken token)',
        ({ runtime }: Call, verb: string, path: string, token: TokenValue) => {
          const label = `${verb} ${path.slice(path.lastIndexOf('/') + 1)}`;
          return startIo(runtime, { label, latencyMs, mayBeInstant: true, token });
        },
      ),
    ],
    { allocate: (type) => new OpenFile(type) },
  ),
];
