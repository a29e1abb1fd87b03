/** Turns a bound function into bytecode. */
import type { BoundFunction } from '../bound/functions';
import type { CoreTypes } from '../symbols/core-types';
import type { Method } from '../symbols/method';
import { methodsNamed } from '../symbols/type-facts';
import type { FunctionUnit } from './captures';
import type { Code } from './code';
import { Emitter } from './emitter';
import { noRegister, Op } from './instruction';
import { triggersInitializer } from './layout';
import type { SourceLines } from './source-lines';
import { emitStatement } from './statements';

export function emitFunction(core: CoreTypes, unit: FunctionUnit, sourceLines: SourceLines, isWatched: boolean): Code {
  const { bound, family } = unit;
  const { flavour } = bound;
  const emitter = new Emitter(core, unit, sourceLines, isWatched);
  const isRoot = unit === family.root;
  const receiver = isRoot && !family.method.isStatic ? [family.self] : [];
  const inputs = [...receiver, ...bound.parameters, ...unit.captures];
  for (const input of inputs) emitter.registerOf(input);
  // A register that holds null makes the JavaScript engine store every frame's registers in the same way.
  const nothing = emitter.constant(null);

  if (isRoot && triggersInitializer(family.method)) emitter.addTyped(Op.Initialize, family.self.type, noRegister);
  const starter = starterOf(core, bound);
  if (starter) emitStub(emitter, starter);
  emitter.locate(bound.span);
  for (const parameter of bound.parameters.filter((candidate) => family.livesInCell(candidate))) {
    emitter.add(Op.NewCell, emitter.registerOf(parameter), emitter.registerOf(parameter));
  }
  const start = emitter.position;
  emitStatement(emitter, bound.body);
  emitter.add(Op.Return, nothing);
  emitter.closeScope(inputs, start);

  const { instructions, registers, handlers, lines, variables } = emitter;
  const token = flavour.kind === 'asyncIterator' ? flavour.cancellationParameter : undefined;
  const cancellationRegister = token && emitter.registerOf(token);
  return {
    unit,
    name: bound.name,
    instructions,
    registers,
    handlers,
    lines,
    variables,
    isAsync: flavour.kind === 'async',
    isAtomic: family.method.body.kind === 'auto' && family.method.associated?.kind === 'event',
    cancellationRegister,
  };
}

/** The library method that takes the coroutine of an async method or iterator, and gives what the caller sees. */
function starterOf(core: CoreTypes, { flavour, returnType }: BoundFunction): Method | undefined {
  const find = (type: string, name: string): Method =>
    methodsNamed(core.named(`System.Runtime.CompilerServices.${type}`), name)[0];
  switch (flavour.kind) {
    case 'plain':
      return undefined;
    case 'async':
      if (returnType.keyword === 'void') return find('AsyncMethods', 'RunVoid');
      return find('AsyncMethods', 'Run').withTypeArguments([returnType]);
    case 'iterator':
      return find('Iterators', 'Iterate').withTypeArguments([flavour.element]);
    case 'asyncIterator':
      return find('AsyncMethods', 'Iterate').withTypeArguments([flavour.element]);
  }
}

function emitStub(emitter: Emitter, starter: Method): void {
  const { self, root } = emitter.family;
  // A struct's async method or iterator works on a copy of it.
  const copied = emitter.unit === root && self.refKind !== 'none' ? emitter.registerOf(self) : undefined;
  if (copied !== undefined) emitter.add(Op.LoadRef, copied, copied);
  const coroutine = emitter.reserve();
  const stubLength = 3;
  emitter.add(Op.NewCoroutine, coroutine, emitter.position + stubLength);
  const start = { kind: 'call', method: starter, isExact: true, through: undefined } as const;
  emitter.addUnlinked(start, coroutine, noRegister, noRegister, { args: [coroutine] });
  emitter.add(Op.Return, coroutine);
  // The coroutine begins here, and without a line it would pass for library code.
  emitter.locate(emitter.unit.bound.span);
  if (copied !== undefined) emitter.add(Op.TemporaryAddress, copied, copied);
}
