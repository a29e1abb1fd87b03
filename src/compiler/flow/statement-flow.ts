/** Reachability and definite assignment through statements and functions. */
import type { BoundFunction } from '../bound/functions';
import type { Block, BoundStatement, If, Try } from '../bound/statements';
import type { Span } from '../source';
import { flowCondition, flowValue } from './expression-flow';
import type { FlowPass } from './flow-pass';
import { flags, isReachable, unreachable, warnedFlag } from './state';

/** A lambda begins with what is assigned where it stands; a local function with nothing, since it is checked at each call. */
export function flowFunction(pass: FlowPass, bound: BoundFunction): void {
  if (!pass.entersFunctions) return;
  const { state, context } = pass;
  const summary = bound.definition?.methodKind === 'local' ? pass.summaryOf(bound.definition) : undefined;
  pass.context = { bound, parent: context, summary, finallies: [] };
  pass.state = summary ? 0n : state & ~flags;
  pass.declare(bound.parameters);
  // An iterator or async function may return before it has assigned anything (rejected/vm-definite-assignment).
  if (bound.flavour.kind !== 'plain') pass.noteExit(pass.state);
  flowStatement(pass, bound.body);
  flowReturn(pass, bound.span);
  pass.context = context;
  pass.state = state;
}

export function flowStatement(pass: FlowPass, node: BoundStatement): void {
  switch (node.kind) {
    case 'block':
      flowBlock(pass, node);
      break;
    case 'mark':
      if (isReachable(pass.state) || !node.warnsIfUnreachable || pass.state & warnedFlag) break;
      pass.report('CS0162', node.span);
      pass.state |= warnedFlag;
      break;
    case 'expression':
      flowValue(pass, node.expression);
      break;
    case 'if':
      flowIf(pass, node);
      break;
    case 'label': {
      const facts = pass.label(node.label);
      pass.state &= facts.state;
      facts.assumed = pass.state;
      break;
    }
    case 'goto':
      pass.jumpTo(node.label);
      pass.state = unreachable(pass.state);
      break;
    case 'return':
      if (node.value) flowValue(pass, node.value);
      flowReturn(pass, node.span);
      break;
    case 'rethrow':
      pass.state = unreachable(pass.state);
      break;
    case 'try':
      flowTry(pass, node);
      break;
    case 'yield':
      flowValue(pass, node.value);
      pass.suspend();
      break;
    case 'mustNotReach':
      if (isReachable(pass.state)) pass.report(node.code, node.span, node.argument);
      if (node.code === 'CS0163') pass.state = unreachable(pass.state);
      break;
    default:
      node satisfies never;
  }
}

function flowBlock(pass: FlowPass, { variables, functions, statements }: Block): void {
  pass.declare(variables);
  for (const statement of statements) {
    if (statement.kind === 'label') pass.label(statement.label).depth = pass.context.finallies.length;
  }
  for (const bound of pass.inOrder(functions)) flowFunction(pass, bound);
  for (const statement of statements) flowStatement(pass, statement);
}

function flowIf(pass: FlowPass, node: If): void {
  const { whenTrue, whenFalse } = flowCondition(pass, node.condition);
  pass.state = whenTrue;
  flowStatement(pass, node.whenTrue);
  const afterTrue = pass.state;
  pass.state = whenFalse;
  if (node.whenFalse) flowStatement(pass, node.whenFalse);
  pass.state &= afterTrue;
}

function flowReturn(pass: FlowPass, span: Span): void {
  const state = pass.leaving(0);
  for (const parameter of pass.context.bound?.parameters ?? []) {
    const slot = pass.slots.declare(parameter, pass.context.bound);
    if (slot && (slot.bits & ~state) !== 0n) pass.report('CS0177', span, parameter.name);
  }
  pass.noteExit(state);
  pass.state = unreachable(pass.state);
}

/** An exception may come before anything in the `try` block, so each handler starts from the state before it. */
function flowTry(pass: FlowPass, node: Try): void {
  const before = pass.state;
  const { finallies } = pass.context;
  if (node.finally) {
    // It is walked first because the jumps that leave through it need its result. Unreachable, it gets no warning of its own.
    pass.state = isReachable(before) ? before : before | warnedFlag;
    flowStatement(pass, node.finally);
    finallies.push(pass.state & ~warnedFlag);
    pass.state = before;
  }
  flowStatement(pass, node.body);
  let after = pass.state;
  for (const clause of node.catches) {
    pass.state = before;
    pass.declare(clause.variables.filter((variable) => variable !== clause.variable));
    if (clause.filter) pass.state = flowCondition(pass, clause.filter).whenTrue;
    flowStatement(pass, clause.body);
    after &= pass.state;
  }
  pass.state = after | ((node.finally && finallies.pop()) ?? 0n);
}
