import { type BoundNode, childrenOf } from '../bound/children';
import type { BoundExpression } from '../bound/expressions';
import type { BoundFunction, Variable } from '../bound/functions';
import { takesAddress } from '../emit/layout';
import type { Span } from '../source';
import type { FieldDefinition, MethodDefinition } from '../symbols/definitions';
import type { Method } from '../symbols/method';
import { isReferenceType, isValueType, tupleElements } from '../symbols/type-facts';
import type { TypeSymbol } from '../symbols/types';

type Used = Variable | FieldDefinition | MethodDefinition;

const identifiers = /[\p{L}_][\p{L}\p{N}_]*/gu;

/** Which variables, fields and local functions a program reads and writes, whether or not the code can be reached. */
export class Usage {
  readonly variables: Variable[] = [];
  readonly localFunctions: MethodDefinition[] = [];
  readonly written = new Set<Used>();
  private readonly read = new Set<Used>();
  /** The names in code that left no bound nodes: inside `nameof`, or where there was an error. */
  private readonly mentioned = new Set<string>();

  isRead(used: Used): boolean {
    return this.read.has(used) || this.mentioned.has(used.name);
  }

  /** Whether the primary constructor's parameter that is declared here is read, other than to be stored in its field. */
  readsParameter({ file, start }: Span): boolean {
    return [...this.read].some((used) => 'origin' in used && used.span.file === file && used.span.start === start);
  }

  addFunction({ body }: BoundFunction): void {
    this.visit(body);
  }

  private visit(node: BoundNode): void {
    switch (node.kind) {
      case 'assign':
        if (
          node.target.kind === 'field' &&
          node.target.field.backs === 'parameter' &&
          node.target.span === node.target.field.span
        )
          return;
        this.write(node.target, node.rebinds === true || countsAsUse(node.value, node.target.type));
        this.visit(node.value);
        return;
      case 'update':
        this.write(node.target, true);
        this.visit(node.value);
        return;
      case 'addressOf':
        if (node.refKind === 'in') break;
        this.write(node.operand, true);
        return;
      case 'block':
        this.variables.push(...node.variables);
        for (const bound of node.functions) {
          if (bound.definition) this.localFunctions.push(bound.definition);
          this.addFunction(bound);
        }
        break;
      case 'try':
        this.variables.push(...node.catches.flatMap((clause) => clause.variables));
        break;
      case 'lambda':
        this.addFunction(node.function);
        break;
      case 'variable':
        this.read.add(node.variable);
        break;
      case 'field':
        this.read.add(node.field);
        break;
      case 'call':
      case 'methodDelegate':
        this.read.add(node.method.definition);
        this.noteReceiver(node.receiver, node.method);
        break;
      case 'property':
        this.noteReceiver(node.receiver, node.getter);
        break;
      case 'literal':
        if (typeof node.value === 'string' && textOf(node.span).includes('nameof(')) this.mention(node.span);
        break;
      case 'invalid':
        this.mention(node.span);
        break;
    }
    for (const child of childrenOf(node)) this.visit(child);
  }

  /** A member of a struct may change the field that holds it. */
  private noteReceiver(receiver: BoundExpression | undefined, method: Method | undefined): void {
    if (receiver?.kind !== 'field' || !method || isReferenceType(receiver.type)) return;
    if (receiver.type.kind === 'parameter' || takesAddress(method.definition)) this.write(receiver, true);
  }

  private write(target: BoundExpression, isAlsoRead: boolean): void {
    const used = target.kind === 'variable' ? target.variable : target.kind === 'field' ? target.field : undefined;
    if (!used) {
      if (target.kind === 'property') this.noteReceiver(target.receiver, target.setter);
      this.visit(target);
      return;
    }
    this.written.add(used);
    if (isAlsoRead) this.read.add(used);
    if (target.kind !== 'field' || !target.receiver) return;
    if (isValueType(target.owner)) this.write(target.receiver, isAlsoRead || target.receiver.kind === 'variable');
    else this.visit(target.receiver);
  }

  private mention(span: Span): void {
    for (const [name] of textOf(span).matchAll(identifiers)) this.mentioned.add(name);
  }
}

function textOf({ file, start, end }: Span): string {
  return file.text.slice(start, end);
}

/**
 * Roslyn says nothing about a variable that is given a computed value or an object, since it may be there to be seen in
 * a debugger or to keep the object alive (rejected/vm-unused).
 */
function countsAsUse(value: BoundExpression, type?: TypeSymbol): boolean {
  if (type && isReferenceType(type) && type.keyword !== 'string') return !isNullConstant(value);
  switch (value.kind) {
    case 'literal':
      return textOf(value.span).startsWith('$');
    case 'default':
      return false;
    case 'convert':
      return countsAsUse(value.operand);
    case 'new':
      return !tupleElements(value.type);
    default:
      return true;
  }
}

function isNullConstant(value: BoundExpression): boolean {
  if (value.kind === 'convert') return isNullConstant(value.operand);
  return value.kind === 'default' || (value.kind === 'literal' && value.value === null);
}
