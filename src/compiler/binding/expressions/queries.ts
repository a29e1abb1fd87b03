/** Query expressions, as calls of `Where`, `Select` and their kin. Several range variables travel as one anonymous object. */

import type { BoundExpression } from '../../bound/expressions';
import { displayType } from '../../symbols/display';
import type {
  Expression,
  Identifier,
  Node,
  QueryBody,
  QueryClause,
  QueryExpression,
  TypeSyntax,
} from '../../syntax/ast';
import { type Binder, invalid, report } from '../binder';
import { declareName } from '../locals';
import { retype, use } from '../nodes';
import { isFaulty, type Operand } from '../operands';
import { byValue } from '../overloads/arguments';
import { hasMethods } from '../overloads/resolve';
import { bindOperand, bindValue } from './bind-expression';
import { collectionElementType } from './collections';
import { newAnonymous } from './creation';
import { callByName } from './invocation';
import { findReadable, methodGroup, onValue, plainName } from './member-access';
import { lookUpMembers } from './member-lookup';
import { refuseIfUnmodelled } from './missing-members';
import { UnboundLambda } from './unbound-lambda';

/** The query so far, and the range variables that each of its items holds. */
interface Stage {
  readonly source: BoundExpression;
  readonly names: readonly Identifier[];
}

export function bindQuery(binder: Binder, syntax: QueryExpression): BoundExpression {
  const { from } = syntax;
  const source = bindValue(binder, castItems(from.source, from.type));
  const offers = (text: string): boolean =>
    lookUpMembers(binder, source.type, text).found.length > 0 ||
    hasMethods(binder, methodGroup(binder, onValue(source), [], plainName({ ...from.name, text }), from.source));
  if (!isFaulty(source) && !['Select', 'SelectMany', 'Where', 'GroupBy', 'Join'].some(offers)) {
    const code = collectionElementType(binder, source.type) ? 'CS1935' : 'CS1936';
    const fault =
      refuseIfUnmodelled(binder, source.type, 'Select', from.source) ??
      report(binder, code, from.source, displayType(source.type), 'Select');
    return invalid(binder, syntax, [source, fault]);
  }
  return bindBody(binder, { source, names: [from.name] }, syntax.body);
}

/** `from T x in items` reads `items.Cast<T>()`. */
function castItems(source: Expression, type: TypeSyntax | undefined): Expression {
  if (!type) return source;
  const at = { start: source.start, end: source.end };
  const member = { ...at, kind: 'name', name: { ...at, text: 'Cast' }, typeArguments: [type] } as const;
  return { ...at, kind: 'invocation', target: { ...at, kind: 'memberAccess', target: source, member }, arguments: [] };
}

function bindBody(binder: Binder, first: Stage, { clauses, result, continuation }: QueryBody): BoundExpression {
  const { value } = result;
  // A final `from` or `join` does the selecting too, so a type needs no `Select` for it (language/query-on-tasks).
  const last = clauses.at(-1);
  const absorbs = result.kind !== 'group' && (last?.kind === 'from' || last?.kind === 'join');
  const stage = clauses.reduce(
    (current, clause) => bindClause(binder, current, clause, absorbs && clause === last ? value : undefined),
    first,
  );
  const selectsItem = stage.names.length === 1 && value.kind === 'name' && value.name.text === stage.names[0].text;
  const selector = (): Operand => selecting(binder, stage.names, value);
  let source = stage.source;
  if (result.kind === 'group') {
    source = apply(
      binder,
      stage,
      'GroupBy',
      [selecting(binder, stage.names, result.key), ...(selectsItem ? [] : [selector()])],
      result,
    );
  } else if (!absorbs && (!selectsItem || clauses.length === 0)) {
    source = apply(binder, stage, 'Select', [selector()], result);
  }
  return continuation ? bindBody(binder, { source, names: [continuation.name] }, continuation.body) : source;
}

function bindClause(binder: Binder, stage: Stage, clause: QueryClause, selected: Expression | undefined): Stage {
  const { names } = stage;
  switch (clause.kind) {
    case 'where':
      return { names, source: apply(binder, stage, 'Where', [selecting(binder, names, clause.condition)], clause) };
    case 'orderBy':
      return clause.orderings.reduce((sorted, { key, descending }, index) => {
        const method = `${index === 0 ? 'OrderBy' : 'ThenBy'}${descending ? 'Descending' : ''}`;
        return { names, source: apply(binder, sorted, method, [selecting(binder, names, key)], clause) };
      }, stage);
    case 'let': {
      const all = [...names, clause.name];
      const widen = lambda(binder, [names], clause, (inner, values) =>
        bundle(inner, all, [...values, bindValue(inner, clause.value)], clause),
      );
      return { names: all, source: apply(binder, stage, 'Select', [widen], clause) };
    }
    case 'from': {
      const items = selecting(binder, names, castItems(clause.source, clause.type));
      return combine(binder, stage, 'SelectMany', [items], clause.name, clause, selected);
    }
    case 'join': {
      const inner = bindOperand(binder, castItems(clause.source, clause.type));
      const keys = [selecting(binder, names, clause.outerKey), selecting(binder, [clause.name], clause.innerKey)];
      return combine(
        binder,
        stage,
        clause.into ? 'GroupJoin' : 'Join',
        [inner, ...keys],
        clause.into ?? clause.name,
        clause,
        selected,
      );
    }
  }
}

function apply(binder: Binder, { source }: Stage, method: string, args: readonly Operand[], at: Node): BoundExpression {
  return callByName(binder, source, method, args.map(byValue), at);
}

/** Calls a method whose last argument joins each item with the value of one more range variable. */
function combine(
  binder: Binder,
  stage: Stage,
  method: string,
  args: readonly Operand[],
  added: Identifier,
  at: Node,
  selected: Expression | undefined,
): Stage {
  const names = [...stage.names, added];
  const join = lambda(binder, [stage.names, [added]], at, (inner, values) =>
    selected ? bindOperand(inner, selected) : bundle(inner, names, values, at),
  );
  return { names, source: apply(binder, stage, method, [...args, join], at) };
}

function bundle(
  binder: Binder,
  names: readonly Identifier[],
  values: readonly BoundExpression[],
  at: Node,
): BoundExpression {
  const distinct = new Set(names.map(({ text }) => text));
  if (distinct.size < names.length) return report(binder, 'CS1930', at, names[names.length - 1].text);
  return values.some(isFaulty) ? invalid(binder, at, values) : newAnonymous(binder, [...distinct], values, at);
}

function selecting(binder: Binder, names: readonly Identifier[], value: Expression): Operand {
  return lambda(binder, [names], value, (inner) => bindOperand(inner, value));
}

/** A lambda with one parameter for each group of range variables. */
function lambda(
  binder: Binder,
  groups: readonly (readonly Identifier[])[],
  { start, end }: Node,
  bind: (binder: Binder, values: readonly BoundExpression[]) => Operand,
): Operand {
  const at = { start, end };
  const parameters = groups.map(() => ({ ...at, attributes: [], refKind: 'none' as const, name: { ...at, text: '' } }));
  const flags = { isAsync: false, isStatic: false, isAnonymousMethod: false, refKind: 'none' } as const;
  const syntax = {
    ...at,
    ...flags,
    kind: 'lambda',
    attributes: [],
    parameters,
    arrow: at,
    body: { ...at, kind: 'error' },
  } as const;
  return new UnboundLambda(binder, syntax, (inner, variables) => {
    const values = groups.flatMap((names, index) => {
      const item = use(variables[index], variables[index].span);
      return names.map((name) => {
        const part = names.length === 1 ? item : (findReadable(inner, item, name.text) ?? invalid(inner, name));
        const value = retype(part, part.type);
        declareName(inner, name, { kind: 'range', value });
        return value;
      });
    });
    return bind(inner, values);
  });
}
