import type { Variable } from '../../bound/functions';
import type { Block } from '../../bound/statements';
import { canCompleteNormally } from '../../flow/reachability';
import type { Span } from '../../source';
import type { RefKind } from '../../symbols/definitions';
import { Interner } from '../../symbols/interner';
import type { TypeSymbol } from '../../symbols/types';
import type { LambdaExpression } from '../../syntax/ast';
import { type Binder, enterFunction, invalid, refuse, report, resolveType, spanOf, tentative } from '../binder';
import { bestCommonType } from '../conversions/natural-type';
import { closeScope, declareVariable } from '../locals';
import type { Operand } from '../operands';
import { bindBlockContents } from '../statements/blocks';
import { taskOf } from '../task-types';
import { bindOperandOrThrow } from './bind-expression';

/** A lambda's body, bound for one list of parameter types. What it returns is not converted yet. */
export interface LambdaBody {
  /** Inside the lambda. Its diagnostics are those of the body alone. */
  readonly binder: Binder;
  readonly parameters: readonly Variable[];
  readonly content:
    | { readonly kind: 'block'; readonly block: Block }
    | { readonly kind: 'expression'; readonly operand: Operand };
  /** The values of its `return` statements, or its expression. */
  readonly returned: readonly Operand[];
  readonly hasBareReturn: boolean;
  readonly canEnd: boolean;
}

/** Lets a query supply a lambda's scope and body, which have no syntax of their own. */
export type BodyBinder = (binder: Binder, parameters: readonly Variable[]) => Operand;

/**
 * A lambda whose delegate type is not known yet. Overload resolution asks about it once for each candidate, so its body
 * is bound only once for each list of parameter types, whatever the candidates return.
 */
export class UnboundLambda {
  readonly kind = 'unboundLambda';
  readonly type = undefined;
  readonly span: Span;
  /** The parameter types, if all of them are written. */
  readonly explicitTypes: readonly TypeSymbol[] | undefined;
  readonly explicitReturnType: TypeSymbol | undefined;
  /** Whether type inference has asked what it returns, which changes the errors that Roslyn reports for it. */
  servedInference = false;
  private readonly cache = new Interner<LambdaBody>();
  private readonly bodies: LambdaBody[] = [];

  constructor(
    private readonly outer: Binder,
    readonly syntax: LambdaExpression,
    private readonly bindBody?: BodyBinder,
  ) {
    this.span = spanOf(outer, syntax);
    const types = syntax.parameters?.map(({ type }) => type && resolveType(outer, type));
    this.explicitTypes = types?.every((type) => type !== undefined) ? types : undefined;
    this.explicitReturnType = syntax.returnType && resolveType(outer, syntax.returnType);
  }

  get description(): string {
    return this.syntax.isAnonymousMethod ? 'anonymous method' : 'lambda expression';
  }

  /** The body that came closest to compiling. */
  get bestAttempt(): LambdaBody | undefined {
    const errors = ({ binder }: LambdaBody): number => binder.diagnostics.errorCount;
    return this.bodies.toSorted((a, b) => errors(a) - errors(b))[0];
  }

  takes(count: number): boolean {
    return (this.syntax.parameters?.length ?? count) === count;
  }

  refKindAt(index: number): RefKind {
    const refKind = this.syntax.parameters?.[index].refKind ?? 'none';
    return refKind === 'ref readonly' ? 'in' : refKind;
  }

  inferReturnType(parameterTypes: readonly TypeSymbol[]): TypeSymbol | undefined {
    if (this.explicitReturnType || !this.takes(parameterTypes.length)) return this.explicitReturnType;
    const { binder, returned } = this.bind(parameterTypes);
    const values = returned.filter(({ kind }) => kind !== 'throwOperand');
    if (values.length === 0 && returned.length > 0 && !this.syntax.isAsync) return undefined;
    const result = values.length === 0 ? binder.core.of('void') : bestCommonType(binder, values);
    return result && this.syntax.isAsync ? taskOf(binder.core, result) : result;
  }

  bind(parameterTypes: readonly TypeSymbol[]): LambdaBody {
    const types = this.explicitTypes ?? parameterTypes;
    return this.cache.get(types, () => {
      const body = this.bindAnew(types);
      this.bodies.push(body);
      return body;
    });
  }

  private bindAnew(types: readonly TypeSymbol[]): LambdaBody {
    const { syntax, outer } = this;
    const binder = enterFunction(tentative(outer), {
      kind: this.bindBody ? 'query' : 'lambda',
      name: outer.function.returnType === undefined ? outer.function.name : `the lambda in ${outer.function.name}`,
      display: () => this.description,
      flavour: { kind: syntax.isAsync ? 'async' : 'plain' },
      isStatic: syntax.isStatic,
      returnsByRef: 'none',
      returnType: undefined,
    });
    const parameters = this.declareParameters(binder, types);
    const { body } = syntax;
    if (!outer.program.mayBindLambda()) {
      binder.diagnostics.limit(this.span, 'lambdas nested too deeply in overloaded calls');
      return expressionBody(binder, parameters, invalid(binder, syntax));
    }
    if (body.kind !== 'block') {
      return expressionBody(
        binder,
        parameters,
        this.bindBody?.(binder, parameters) ?? bindOperandOrThrow(binder, body),
      );
    }
    const block = closeScope(binder, body, bindBlockContents(binder, body.statements));
    const operands = binder.function.pendingReturns.map(({ operand }) => operand);
    return {
      binder,
      parameters,
      content: { kind: 'block', block },
      returned: operands.filter((operand) => operand !== undefined),
      hasBareReturn: operands.includes(undefined),
      canEnd: canCompleteNormally(block),
    };
  }

  private declareParameters(binder: Binder, types: readonly TypeSymbol[]): Variable[] {
    const names = this.syntax.parameters?.map(({ name }) => name);
    const hasDiscards = (names?.filter(({ text }) => text === '_').length ?? 0) > 1;
    return types.map((type, index) => {
      const name = names?.[index];
      const isDiscard = hasDiscards && name?.text === '_';
      const isRepeated = name && !isDiscard && binder.locals.entries.has(name.text);
      if (isRepeated) report(binder, 'CS0100', name, name.text);
      const isNamed = name && !isDiscard && !isRepeated;
      const identifier = isNamed ? name : { ...this.syntax.arrow, text: '' };
      return declareVariable(binder, identifier, type, 'parameter', this.refKindAt(index)).variable;
    });
  }
}

function expressionBody(binder: Binder, parameters: readonly Variable[], operand: Operand): LambdaBody {
  return {
    binder,
    parameters,
    content: { kind: 'expression', operand },
    returned: [operand],
    hasBareReturn: false,
    canEnd: false,
  };
}

export function bindLambda(binder: Binder, syntax: LambdaExpression): Operand {
  if (syntax.refKind !== 'none') return refuse(binder, syntax, 'a lambda that returns by reference');
  return new UnboundLambda(binder, syntax);
}
