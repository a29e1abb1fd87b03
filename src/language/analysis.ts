import { hasCode, type Program } from '../compiler/binding/bind-program';
import type { Binder, FunctionContext } from '../compiler/binding/binder';
import type { LocalSymbol } from '../compiler/binding/local-scope';
import { bindMethod } from '../compiler/binding/members/functions';
import { memberBinder } from '../compiler/binding/members/member-binder';
import type { BindingObserver } from '../compiler/binding/observer';
import type { Meaning } from '../compiler/binding/operands';
import { type BoundNode, childrenOf } from '../compiler/bound/children';
import type { BoundFunction } from '../compiler/bound/functions';
import { programOf } from '../compiler/compilation';
import { DeclaredType } from '../compiler/declarations/declared-type';
import { DeclarationScope } from '../compiler/declarations/scopes/declaration-scope';
import { implicitImports } from '../compiler/declarations/scopes/imports';
import { DiagnosticBag } from '../compiler/diagnostics/diagnostic-bag';
import { addTo } from '../compiler/multimap';
import type { SourceFile } from '../compiler/source';
import { isStackOverflow } from '../compiler/stack';
import type { MemberDefinition, TypeDefinition } from '../compiler/symbols/definitions';
import { methodsOf } from '../compiler/symbols/dispatch';
import type { Library } from '../compiler/symbols/library-type';
import type { CompilationUnit, Node } from '../compiler/syntax/ast';
import { parseFile } from '../compiler/syntax/parse';
import { withoutNameless } from './repair';
import { is } from './syntax';

/** The file being edited, and the others that it is compiled with. */
export interface Project {
  readonly file: SourceFile;
  readonly others: readonly SourceFile[];
  readonly library: Library;
}

interface Sighting {
  readonly binder: Binder;
  readonly meaning?: Meaning;
  readonly local?: LocalSymbol;
}

/** One file, bound whatever errors it has, with what the binder made of each piece of its syntax. */
export class Analysis {
  readonly unit: CompilationUnit;
  /** The types that the file declares, and their members. */
  readonly definitions: readonly (TypeDefinition | MemberDefinition)[];
  private readonly program: Program;
  private readonly bodies: BoundFunction[];
  private readonly sightings = new Map<Node, Sighting[]>();
  private readonly keptLambdas = new Set<FunctionContext>();

  constructor({ file, others, library }: Project) {
    const ignored = new DiagnosticBag();
    const units = [file, ...others.filter(({ role }) => role !== 'checks')].map((each) =>
      withoutNameless(parseFile(each, ignored)),
    );
    this.unit = units[0];
    const isWellFormed = !ignored.hasErrors;
    this.program = programOf(units, library, ignored, { needsEntryPoint: false });
    const { types } = this.program;
    const members = types.flatMap((type) => type.members).filter(({ scope }) => scope.file === file);
    this.definitions = [...types.filter(({ span }) => span.file === file), ...members];
    const context = { ...this.program.context, observer: this.observer() };
    this.bodies = members
      .flatMap(methodsOf)
      .filter(hasCode)
      .flatMap((method) => {
        try {
          return [bindMethod(context, method, ignored)];
        } catch (fault) {
          // The compiler never gives the binder a tree with syntax errors. What it saw before it tripped on one still serves.
          if (isWellFormed && !isStackOverflow(fault)) throw fault;
          return [];
        }
      });
  }

  /** Those of every file. */
  get types(): readonly TypeDefinition[] {
    return this.program.types;
  }

  meaningOf(syntax: Node | undefined): Meaning | undefined {
    return this.sighting(syntax)?.meaning;
  }

  /** What a name declares inside a body. */
  localDeclaredBy(name: Node | undefined): LocalSymbol | undefined {
    return this.sighting(name)?.local;
  }

  /** The binder at the innermost node of a path; undefined outside code. */
  binderAt(path: readonly Node[]): Binder | undefined {
    const seen = path.map((node) => this.sighting(node)).find((sighting) => sighting !== undefined);
    if (seen) return { ...seen.binder, diagnostics: new DiagnosticBag() };
    // Constants are bound apart from any body, and so unobserved.
    const member = path.some((node) => 'initializer' in node && node.initializer) && this.definitionAround(path);
    return member && member.kind === 'field'
      ? memberBinder(this.program.context, member, new DiagnosticBag())
      : undefined;
  }

  /** Where the names of types are looked up at the innermost node of a path. */
  scopeAt(path: readonly Node[]): DeclarationScope {
    const local = this.localDeclaredBy(path.find((node) => is(node, 'localFunction'))?.name);
    const owner = local?.kind === 'function' ? local.definition : (this.binderAt(path) ?? this.definitionAround(path));
    const scope = owner?.scope;
    if (scope instanceof DeclarationScope) return scope;
    const { file } = this.unit;
    const declared = this.definitions.find((definition) => definition instanceof DeclaredType);
    if (declared) return declared.parts[0].outer;
    const { universe } = this.program.core.of('object').definition as DeclaredType;
    return DeclarationScope.forFile(universe, file).inNamespace('', () => implicitImports(file.role ?? 'learner'));
  }

  /** Every node of the bound bodies, those of lambdas and local functions too. */
  *boundNodes(): Generator<BoundNode> {
    const pending: BoundNode[] = this.bodies.map(({ body }) => body);
    for (let node = pending.pop(); node; node = pending.pop()) {
      yield node;
      const inner = node.kind === 'lambda' ? [node.function] : node.kind === 'block' ? node.functions : [];
      for (const child of [...childrenOf(node), ...inner.map(({ body }) => body)]) pending.push(child);
    }
  }

  private definitionAround(path: readonly Node[]): TypeDefinition | MemberDefinition | undefined {
    for (const node of path) {
      const name = 'name' in node && !is(node, 'name') ? (node.name as Node | undefined) : undefined;
      const found = name && this.definitions.find(({ span }) => span.start === name.start && span.end === name.end);
      if (found) return found;
    }
    return undefined;
  }

  /**
   * A lambda's body is bound once for each overload that is tried. The binding that counts is the one that was kept or,
   * if the body has errors and so decides nothing, the first, which is for the most derived type's overload.
   */
  private sighting(node: Node | undefined): Sighting | undefined {
    const discarded = ({ binder }: Sighting): number => {
      let count = 0;
      for (let context: FunctionContext | undefined = binder.function; context; context = context.parent) {
        if ((context.kind === 'lambda' || context.kind === 'query') && !this.keptLambdas.has(context)) count++;
      }
      return count;
    };
    const all = node && this.sightings.get(node);
    return all?.reduce((best, next) =>
      discarded(next) < discarded(best) || next.binder.function === best.binder.function ? next : best,
    );
  }

  private observer(): BindingObserver {
    const { sightings, keptLambdas } = this;
    return {
      statement: (binder, syntax) => addTo(sightings, syntax, { binder }),
      meaning: (binder, syntax, meaning) => addTo(sightings, syntax, { binder, meaning }),
      declared: (binder, name, local) => addTo(sightings, name, { binder, local }),
      keptLambda: (binder) => binder.diagnostics.hasErrors || keptLambdas.add(binder.function),
    };
  }
}
