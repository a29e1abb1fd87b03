import type { MethodDefinition } from '../../compiler/symbols/definitions';
import type { Routine } from '../../vm/routine';
import { waitForTask } from '../tasks/blocking';
import { Host } from './host';

/** No context. The process ends when `Main` and every foreground thread have. */
export class ConsoleHost extends Host {
  *main(definition: MethodDefinition): Routine<void> {
    const { runtime, entry } = this;
    yield* waitForTask(runtime, yield* entry.call(definition), { call: 'the host', isHost: true });
    entry.takeResult();
    yield* runtime.threads.joinForeground();
    yield* runtime.exit(runtime.exitCode);
  }
}
