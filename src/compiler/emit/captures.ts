/** Finds which variables the lambdas and local functions of a method share with the code around them. */
import { type BoundNode, childrenOf } from '../bound/children';
import type { BoundExpression } from '../bound/expressions';
import type { BoundFunction, Variable } from '../bound/functions';
import type { MethodDefinition } from '../symbols/definitions';
import type { Method } from '../symbols/method';
import { isReferenceType, isValueType } from '../symbols/type-facts';
import { instantiate, type TypeParameter } from '../symbols/types';
import { takesAddress } from './layout';

/** A method, or a function inside one. */
export interface FunctionUnit {
  readonly bound: BoundFunction;
  readonly family: Family;
  /** All that are in scope, the outermost first. */
  readonly typeParameters: readonly TypeParameter[];
  /** Passed after the arguments. The innermost comes first: it identifies the closure, as .NET's display class does. */
  readonly captures: Variable[];
}

interface Declaration {
  readonly unit: FunctionUnit;
  readonly depth: number;
  readonly labelsBefore: number;
  isCaptured: boolean;
  isInitialized: boolean;
  isReassigned: boolean;
}

/** A method with all the functions inside it. */
export class Family {
  readonly root: FunctionUnit;
  /** Stands for `this`, which is captured by value. */
  readonly self: Variable;
  private readonly units = new Map<BoundFunction | MethodDefinition, FunctionUnit>();
  private readonly declarations = new Map<Variable, Declaration>();
  private readonly dependencies: { readonly user: FunctionUnit; readonly used: BoundFunction | MethodDefinition }[] =
    [];
  private depth = 0;
  /** The labels that a jump from here could go back to. */
  private labels = 0;

  constructor(
    readonly method: MethodDefinition,
    bound: BoundFunction,
  ) {
    const refKind = takesAddress(method) ? 'ref' : 'none';
    this.self = { name: 'this', span: bound.span, type: instantiate(method.owner), refKind, origin: 'parameter' };
    const typeParameters = [...method.owner.typeParameters, ...method.typeParameters];
    this.root = { bound, family: this, typeParameters, captures: [] };
    this.declare([this.self], this.root);
    this.visitBody(this.root);
    this.propagate();
  }

  unitOf(key: BoundFunction | MethodDefinition): FunctionUnit {
    const unit = this.units.get(key);
    if (!unit) throw new Error(`${key.name} is not declared in ${this.root.bound.name}.`);
    return unit;
  }

  livesInCell(variable: Variable): boolean {
    return variable !== this.self && this.declarations.get(variable)?.isCaptured === true;
  }

  /** A variable that is written only once cannot take part in a race, since definite assignment orders its reads. */
  isReassigned(variable: Variable): boolean {
    return this.declarations.get(variable)?.isReassigned === true;
  }

  private declare(variables: readonly Variable[], unit: FunctionUnit, isInitialized = false): void {
    const depth = ++this.depth;
    const facts = { unit, depth, labelsBefore: this.labels, isCaptured: false, isInitialized, isReassigned: false };
    for (const variable of variables) this.declarations.set(variable, { ...facts });
  }

  private visitBody(unit: FunctionUnit): void {
    this.declare(unit.bound.parameters, unit, true);
    this.visit(unit.bound.body, unit);
  }

  private visitNested(bound: BoundFunction, parent: FunctionUnit): void {
    const typeParameters = [...parent.typeParameters, ...(bound.definition?.typeParameters ?? [])];
    const unit: FunctionUnit = { bound, family: this, typeParameters, captures: [] };
    this.units.set(bound, unit);
    if (bound.definition) this.units.set(bound.definition, unit);
    this.visitBody(unit);
  }

  private visit(node: BoundNode, unit: FunctionUnit): void {
    const { labels } = this;
    this.note(node, unit);
    for (const child of childrenOf(node)) this.visit(child, unit);
    if (node.kind === 'block') this.labels = labels;
  }

  private note(node: BoundNode, unit: FunctionUnit): void {
    switch (node.kind) {
      case 'block':
        this.declare(node.variables, unit);
        for (const bound of node.functions) this.visitNested(bound, unit);
        break;
      case 'try':
        for (const clause of node.catches) this.declare(clause.variables, unit, true);
        break;
      case 'label':
        this.labels++;
        break;
      case 'lambda':
        this.visitNested(node.function, unit);
        this.dependencies.push({ user: unit, used: node.function });
        break;
      case 'variable':
        this.use(node.variable, unit);
        break;
      case 'this':
        this.use(this.self, unit);
        break;
      case 'assign':
        this.write(node.target, unit);
        break;
      case 'update':
        this.write(node.target);
        break;
      case 'addressOf':
        if (node.refKind !== 'in') this.write(node.operand);
        break;
      case 'property':
        for (const accessor of [node.getter, node.setter]) this.noteReceiver(node.receiver, accessor);
        break;
      case 'call':
      case 'methodDelegate': {
        const used = node.method.definition;
        if (used.methodKind === 'local') this.dependencies.push({ user: unit, used });
        this.noteReceiver(node.receiver, node.method);
        break;
      }
    }
  }

  private noteReceiver(receiver: BoundExpression | undefined, method: Method | undefined): void {
    if (!receiver || !method || isReferenceType(receiver.type)) return;
    if (method.owner.definition.kind !== 'struct' || takesAddress(method.definition)) this.write(receiver);
  }

  /** `assigner` is given for a plain assignment, which may be the variable's initialization. */
  private write(target: BoundExpression, assigner?: FunctionUnit): void {
    if (target.kind === 'field' && target.receiver && isValueType(target.receiver.type)) this.write(target.receiver);
    if (target.kind === 'sequence') this.write(target.value);
    const declaration = target.kind === 'variable' && this.declarations.get(target.variable);
    if (!declaration) return;
    const runsOnce = declaration.unit === assigner && declaration.labelsBefore === this.labels;
    if (declaration.isInitialized || !runsOnce) declaration.isReassigned = true;
    declaration.isInitialized = true;
  }

  /** Gives whether the unit did not capture the variable before, and now does. */
  private use(variable: Variable, unit: FunctionUnit): boolean {
    const declaration = this.declarations.get(variable);
    if (!declaration || declaration.unit === unit || unit.captures.includes(variable)) return false;
    declaration.isCaptured = true;
    unit.captures.push(variable);
    return true;
  }

  /** Whoever makes or calls a function must be able to hand it what it captures. */
  private propagate(): void {
    for (let isChanged = true; isChanged; ) {
      isChanged = false;
      for (const { user, used } of this.dependencies) {
        for (const variable of this.unitOf(used).captures) isChanged = this.use(variable, user) || isChanged;
      }
    }
    const depthOf = (variable: Variable): number => this.declarations.get(variable)?.depth ?? 0;
    for (const unit of this.units.values()) unit.captures.sort((a, b) => depthOf(b) - depthOf(a));
  }
}
