import type { Invalid, Literal } from '../bound/expressions';
import type { BoundFunction } from '../bound/functions';
import type { BoundProgram, SharedCode } from '../bound/program';
import { catalogue } from '../diagnostics/catalogue/index';
import { DiagnosticBag } from '../diagnostics/diagnostic-bag';
import { analyzeFlow } from '../flow/analyze';
import { withinStack } from '../stack';
import type { ConstantValue } from '../symbols/constant';
import type { CoreTypes } from '../symbols/core-types';
import type { FieldDefinition, MethodDefinition, TypeDefinition } from '../symbols/definitions';
import { methodsOf } from '../symbols/dispatch';
import { displayMember } from '../symbols/display';
import type { Declarations } from '../symbols/scope';
import type { ProgramContext } from './binder';
import { Constants } from './members/constants';
import { bindMethod, checkDefaultValues } from './members/functions';

/** Lambdas nested in overloaded calls are bound once for each combination of candidates, which can be exponential. */
export const maxLambdaBindings = 20_000;

const codeless: readonly MethodDefinition['body']['kind'][] = ['abstract', 'native', 'delegateInvoke'];

export function hasCode(method: MethodDefinition): boolean {
  return !codeless.includes(method.body.kind);
}

/** Binds the program's own code when asked to check it, and the library's as it is called. */
export class Program implements BoundProgram {
  readonly core: CoreTypes;
  readonly types: readonly TypeDefinition[];
  readonly entryPoint: MethodDefinition | undefined;
  private readonly bodies = new Map<MethodDefinition, BoundFunction>();
  readonly context: ProgramContext;

  constructor(
    declarations: Declarations,
    private readonly diagnostics: DiagnosticBag,
    readonly library?: SharedCode,
  ) {
    this.core = declarations.core;
    this.types = declarations.types;
    this.entryPoint = declarations.entryPoint;
    const constants = new Constants(diagnostics);
    let lambdaBindings = 0;
    this.context = {
      declarations,
      constantOf: (field): Literal | Invalid => constants.of(this.context, field),
      mayBindLambda: (): boolean => ++lambdaBindings <= maxLambdaBindings,
    };
  }

  /** Reports the faults of constants and default values, which Roslyn counts as part of the declarations. */
  checkConstants(): void {
    for (const member of this.types.flatMap(({ members }) => members)) {
      if (member.kind === 'field' && member.isConst) withinStack(member.span, () => this.context.constantOf(member));
      for (const method of methodsOf(member)) checkDefaultValues(this.context, method, this.diagnostics);
    }
  }

  /** Binds every body of the program's files, and reports their faults. */
  checkBodies(): void {
    const methods = this.types.flatMap(({ members }) => members.flatMap(methodsOf)).filter(hasCode);
    for (const method of methods.filter(({ scope }) => scope.file.role !== 'library')) {
      const own = new DiagnosticBag();
      this.bodies.set(
        method,
        withinStack(method.span, () => bindMethod(this.context, method, own)),
      );
      // An error beside a refusal may be no more than its echo, in code that Roslyn accepts.
      const isRefused = own.has('unsupported');
      for (const entry of own.reports)
        if (!isRefused || catalogue[entry.code].severity !== 'error') this.diagnostics.add(entry);
    }
    this.diagnostics.merge(this.context.declarations.entryPointFaults);
    analyzeFlow([...this.bodies.values()], this.types, this.diagnostics);
  }

  bodyOf(method: MethodDefinition): BoundFunction {
    if (this.library && method.owner.role === 'library') return this.library.program.bodyOf(method);
    let body = this.bodies.get(method);
    if (!body) {
      const diagnostics = new DiagnosticBag();
      body = bindMethod({ ...this.context, mayBindLambda: () => true }, method, diagnostics);
      const fault = diagnostics.toDiagnostics().find(({ severity }) => severity !== 'warning');
      if (fault)
        throw new Error(
          `${displayMember(method)} does not compile: ${fault.code} at column ${fault.column}: ${fault.message}`,
        );
      this.bodies.set(method, body);
    }
    return body;
  }

  constantOf(field: FieldDefinition): ConstantValue {
    const constant = this.context.constantOf(field);
    if (constant.kind !== 'literal') throw new Error(`${displayMember(field)} is not a constant.`);
    return constant.value;
  }
}
