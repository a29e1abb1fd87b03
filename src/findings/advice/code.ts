/** The bound tree, indexed so that a rule can look up and sideways from any node. */
import { hasCode } from '../../compiler/binding/bind-program';
import { type BoundNode, childrenOf } from '../../compiler/bound/children';
import type { Lambda } from '../../compiler/bound/expressions';
import type { BoundFunction, Variable } from '../../compiler/bound/functions';
import type { BoundProgram } from '../../compiler/bound/program';
import { methodsOf } from '../../compiler/symbols/dispatch';

export type NodeOf<Kind extends BoundNode['kind']> = Extract<BoundNode, { readonly kind: Kind }>;

/** A method, local function or lambda. */
export interface Body {
  readonly function: BoundFunction;
  readonly outer: Body | undefined;
  readonly lambda: Lambda | undefined;
  /** Its own nodes, in the order in which their evaluation ends. */
  readonly nodes: readonly BoundNode[];
}

export class Code {
  readonly bodies: Body[] = [];
  private readonly places = new Map<BoundNode, { body: Body; parent: BoundNode | undefined; order: number }>();
  private readonly reads = new Map<Variable, NodeOf<'variable'>[]>();

  constructor(readonly program: BoundProgram) {
    const methods = program.types.flatMap(({ members }) => members.flatMap(methodsOf));
    for (const method of methods) {
      if (hasCode(method) && method.owner.role !== 'library') this.index(program.bodyOf(method), undefined, undefined);
    }
  }

  all<Kind extends BoundNode['kind']>(kind: Kind): NodeOf<Kind>[] {
    return this.bodies.flatMap(({ nodes }) => nodes.filter((node): node is NodeOf<Kind> => node.kind === kind));
  }

  bodyOf(node: BoundNode): Body {
    const place = this.places.get(node);
    if (!place) throw new Error('The node is not part of this program.');
    return place.body;
  }

  /** Within one function: a lambda's statements have no parent outside it. */
  parentOf(node: BoundNode): BoundNode | undefined {
    return this.places.get(node)?.parent;
  }

  /** What takes the node's value, past conversions and the branches of conditionals. */
  consumerOf(node: BoundNode): BoundNode | undefined {
    let child = node;
    for (let parent = this.parentOf(child); parent; parent = this.parentOf(child)) {
      const passesOn =
        parent.kind === 'convert' ||
        (parent.kind === 'sequence' && parent.value === child) ||
        (parent.kind === 'conditional' && parent.condition !== child);
      if (!passesOn) return parent;
      child = parent;
    }
    return undefined;
  }

  /** The node and everything around it in its function, innermost first. */
  pathOf(node: BoundNode): BoundNode[] {
    const path: BoundNode[] = [];
    for (let link: BoundNode | undefined = node; link; link = this.parentOf(link)) path.push(link);
    return path;
  }

  /** For two nodes of one function. */
  endsBefore(a: BoundNode, b: BoundNode): boolean {
    return (this.places.get(a)?.order ?? 0) < (this.places.get(b)?.order ?? 0);
  }

  /** Every use of a variable but assignments to it, in any function. */
  readsOf(variable: Variable): readonly NodeOf<'variable'>[] {
    return this.reads.get(variable) ?? [];
  }

  private index(bound: BoundFunction, outer: Body | undefined, lambda: Lambda | undefined): void {
    const nodes: BoundNode[] = [];
    const body: Body = { function: bound, outer, lambda, nodes };
    this.bodies.push(body);
    const visit = (node: BoundNode, parent: BoundNode | undefined): void => {
      for (const child of childrenOf(node)) visit(child, node);
      this.places.set(node, { body, parent, order: nodes.push(node) });
      if (node.kind === 'lambda') this.index(node.function, body, node);
      else if (node.kind === 'block') for (const local of node.functions) this.index(local, body, undefined);
      else if (node.kind === 'variable' && !(parent?.kind === 'assign' && parent.target === node)) {
        if (!this.reads.get(node.variable)?.push(node)) this.reads.set(node.variable, [node]);
      }
    };
    visit(bound.body, undefined);
  }
}

/** The node and all that is inside it, lambdas' bodies too. */
export function within(node: BoundNode): BoundNode[] {
  const found = [node];
  for (const each of found) {
    for (const child of each.kind === 'lambda' ? [each.function.body] : childrenOf(each)) found.push(child);
  }
  return found;
}
