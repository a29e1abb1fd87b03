import { compile } from '../../src/compiler/compilation';
import { methodsNamed } from '../../src/compiler/symbols/type-facts';
import { instantiate } from '../../src/compiler/symbols/types';
import { createMachine } from '../../src/vm/create-machine';
import type { Limits } from '../../src/vm/limits';
import { type LoadedProgram, loadProgram } from '../../src/vm/loaded-program';
import { library } from '../engine';

export function load(text: string): LoadedProgram {
  const { program, diagnostics } = compile([{ name: 'Test.cs', text }], library, { needsEntryPoint: false });
  if (!program) throw new Error(diagnostics.map(({ code, line, message }) => `${line}: ${code} ${message}`).join('\n'));
  return loadProgram(program);
}

/** A machine with no runtime behind it, for programs that use neither tasks nor the console. */
export function boot(loaded: LoadedProgram, limits?: Partial<Limits>) {
  const vm = createMachine(loaded, undefined, limits);
  const test = instantiate(loaded.program.types.find(({ name }) => name === 'Test'));

  /** Makes a fiber that calls a static method of the class `Test`. */
  function start(name = 'Run') {
    const thread = { result: undefined, fiber: undefined };
    thread.fiber = vm.newFiber(
      (function* () {
        thread.result = yield* vm.call(methodsNamed(test, name)[0]);
      })(),
    );
    return thread;
  }

  function finish(name = 'Run', slice = Number.POSITIVE_INFINITY) {
    const thread = start(name);
    let slices = 1;
    let stop = vm.run(thread.fiber, slice);
    for (; stop.kind === 'preempted'; slices++) stop = vm.run(thread.fiber, slice);
    return { ...thread, stop, slices };
  }

  return { vm, start, finish };
}
