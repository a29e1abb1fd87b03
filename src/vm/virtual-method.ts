import { implementationIn } from '../compiler/emit/layout';
import { displayMethod, displayType } from '../compiler/symbols/display';
import type { Method } from '../compiler/symbols/method';
import { effectiveClass } from '../compiler/symbols/subtyping';
import type { NamedType, TypeSymbol } from '../compiler/symbols/types';
import type { Callee } from './callees';
import type { LoadedProgram } from './loaded-program';
import { Halt } from './routine';

/** Finds, and remembers, what a call to a method runs on each type of receiver. */
export class VirtualMethod {
  private readonly callees = new Map<TypeSymbol, Callee>();
  private latest: { readonly type: TypeSymbol; readonly callee: Callee } | undefined;

  constructor(
    private readonly loaded: LoadedProgram,
    private readonly method: Method,
  ) {}

  calleeFor(type: TypeSymbol): Callee {
    if (this.latest?.type === type) return this.latest.callee;
    let callee = this.callees.get(type);
    if (!callee) {
      callee = this.resolve(type);
      this.callees.set(type, callee);
      this.latest = { type, callee };
    }
    return callee;
  }

  private resolve(type: TypeSymbol): Callee {
    const found = implementationIn(this.loaded.core, this.implementer(type), this.method);
    if (found && found.definition.body.kind !== 'abstract') return this.loaded.calleeOf(found);
    throw new Halt('unsupported', `'${displayMethod(this.method)}' on '${displayType(type)}'`);
  }

  private implementer(type: TypeSymbol): NamedType {
    if (type.kind === 'named') return type;
    const { core } = this.loaded;
    const { typeArguments } = this.method.owner;
    // The interface's argument is used, not the array's, since a `string[]` is also an `IList<object>`.
    const isGeneric = typeArguments.length === 1;
    return isGeneric ? core.named('System.SZArrayHelper`1', typeArguments[0]) : effectiveClass(core, type);
  }
}
