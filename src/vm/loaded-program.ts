import type { BoundProgram } from '../compiler/bound/program';
import type { FunctionUnit } from '../compiler/emit/captures';
import { CodeStore } from '../compiler/emit/code-store';
import { returnsInstance, takesAddress } from '../compiler/emit/layout';
import type { CoreTypes } from '../compiler/symbols/core-types';
import type { MethodDefinition } from '../compiler/symbols/definitions';
import { methodsOf } from '../compiler/symbols/dispatch';
import { displayMethod } from '../compiler/symbols/display';
import { Interner } from '../compiler/symbols/interner';
import type { Method } from '../compiler/symbols/method';
import { baseChain } from '../compiler/symbols/type-facts';
import type { NamedType, Substitution, TypeSymbol } from '../compiler/symbols/types';
import { maxTypeSize } from '../compiler/symbols/types';
import { type Callee, type Implementation, Native, Procedure, type ReceiverForm } from './callees';
import { limitReached, maxGenericDepth, maxInstantiations } from './limits';
import type { NativeCall } from './native';
import type { Routine } from './routine';
import { RuntimeType } from './runtime-type';
import type { DelegateValue, Value } from './values';
import { VirtualMethod } from './virtual-method';

export function loadProgram(program: BoundProgram): LoadedProgram {
  return new LoadedProgram(program, false);
}

/** The same program, with code that tells a machine's `watcher` what it does. It takes exactly the same steps. */
export function loadWatched(program: BoundProgram): LoadedProgram {
  return new LoadedProgram(program, true);
}

/** Everything that the runs of one program share. It fills up on demand, and nothing in it affects what a run does. */
export class LoadedProgram {
  readonly core: CoreTypes;
  readonly stringType: NamedType;
  /** Those that the program's own files declare, as far as they have been linked. */
  readonly declaredTypes: RuntimeType[] = [];
  private readonly ownCode: CodeStore;
  private readonly libraryCode: CodeStore;
  private readonly procedures = new Interner<Procedure>();
  private readonly callees = new Map<Method, Callee>();
  private readonly virtualMethods = new Map<Method, VirtualMethod>();
  private readonly types = new Map<TypeSymbol, RuntimeType>();
  private readonly foundMethods = new Interner<Method>();
  private procedureCount = 0;
  /** The first is kept for delegates that run TypeScript. */
  private nativeCount = 1;

  constructor(
    readonly program: BoundProgram,
    isWatched: boolean,
  ) {
    this.ownCode = new CodeStore(program, isWatched);
    this.libraryCode = program.library && !isWatched ? program.library.code : this.ownCode;
    this.core = program.core;
    this.stringType = this.core.of('string');
  }

  runtimeType(symbol: TypeSymbol): RuntimeType {
    let type = this.types.get(symbol);
    if (!type) {
      checkDepth(symbol);
      type = symbol === symbol.erased ? new RuntimeType(symbol, this.types.size) : this.runtimeType(symbol.erased);
      this.types.set(symbol, type);
      const isDeclared = symbol === symbol.erased && symbol.kind === 'named' && symbol.definition.role !== 'library';
      if (isDeclared) this.declaredTypes.push(type);
    }
    return type;
  }

  calleeOf(method: Method): Callee {
    let callee = this.callees.get(method);
    if (!callee) {
      callee = method === method.erased ? this.createCallee(method) : this.calleeOf(method.erased);
      this.callees.set(method, callee);
    }
    return callee;
  }

  virtualMethod(method: Method): VirtualMethod {
    let virtual = this.virtualMethods.get(method);
    if (!virtual) {
      virtual = new VirtualMethod(this, method.erased);
      this.virtualMethods.set(method, virtual);
    }
    return virtual;
  }

  procedureOf(unit: FunctionUnit, substitution: Substitution, receiver: ReceiverForm = 'none'): Procedure {
    const typeArguments = unit.typeParameters.map((parameter) => parameter.substitute(substitution));
    typeArguments.forEach(checkDepth);
    return this.procedures.get([unit, ...typeArguments], () => {
      if (++this.procedureCount > maxInstantiations) throw limitReached('instantiations', maxInstantiations);
      return new Procedure(this.storeOf(unit.family.method).codeOf(unit), substitution, receiver);
    });
  }

  findMethod(type: NamedType, name: string, parameterCount: number): Method {
    return this.foundMethods.get([type, name, parameterCount], () => {
      const memberName = name.replace(/^(get|set|add|remove)_/, '');
      const names = [name, memberName, ...(memberName === 'Item' || memberName === 'Chars' ? ['this[]'] : [])];
      const isInterface = type.definition.kind === 'interface';
      for (const link of isInterface ? [type, ...type.allInterfaces] : baseChain(type)) {
        const found = names
          .flatMap((candidate) => link.definition.membersNamed(candidate))
          .flatMap(methodsOf)
          .find((method) => method.name === name && method.parameters.length === parameterCount);
        if (found) return link.erased.method(found);
      }
      throw new Error(`${type.definition.fullName} has no ${name} with ${parameterCount} parameters.`);
    });
  }

  private createCallee(method: Method): Callee {
    const { definition } = method;
    const { body } = definition;
    const receiver = receiverForm(definition);
    if (body.kind === 'abstract') throw new Error(`${displayMethod(method)} has no body.`);
    if (body.kind === 'native' || body.kind === 'delegateInvoke') {
      const implementation = body.kind === 'native' ? body.implementation : invokeDelegate;
      return new Native(method, implementation as Implementation, receiver, this.nativeCount++);
    }
    return this.procedureOf(this.storeOf(definition).unitOf(definition), method.substitution, receiver);
  }

  private storeOf({ owner }: MethodDefinition): CodeStore {
    return owner.role === 'library' ? this.libraryCode : this.ownCode;
  }
}

function invokeDelegate({ vm }: NativeCall<unknown>, self: DelegateValue, ...args: Value[]): Routine {
  return vm.invoke(self, ...args);
}

function receiverForm(method: MethodDefinition): ReceiverForm {
  if (method.isStatic || returnsInstance(method)) return 'none';
  if (method.owner.kind !== 'struct') return 'reference';
  return takesAddress(method) ? 'address' : 'value';
}

function checkDepth(type: TypeSymbol): void {
  if (type.depth > maxGenericDepth) throw limitReached('genericDepth', maxGenericDepth);
  if (type.size > maxTypeSize) throw limitReached('typeSize', maxTypeSize);
}
