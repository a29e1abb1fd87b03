/** Reachability and definite assignment through expressions. */
import { operandsOf } from '../bound/children';
import type { Assign, BoundExpression, Call, Invalid, Literal, Logical, New, Update } from '../bound/expressions';
import { acceptsNull } from '../symbols/type-facts';
import type { FlowPass } from './flow-pass';
import {
  eitherWay,
  impossible,
  meet,
  merged,
  negated,
  type Outcomes,
  recalled,
  regardless,
  type State,
  unreachable,
  whenEqual,
} from './state';
import { flowFunction } from './statement-flow';

export function flowValue(pass: FlowPass, node: BoundExpression): void {
  flowCondition(pass, node);
}

/** Also leaves in `pass.state` what is certain whatever the value. */
export function flowCondition(pass: FlowPass, node: BoundExpression): Outcomes {
  const outcomes = outcomesOf(pass, node);
  if (!outcomes) return regardless(pass.state);
  pass.state = merged(outcomes);
  return outcomes;
}

/** Gives nothing if the value makes no difference. */
function outcomesOf(pass: FlowPass, node: BoundExpression): Outcomes | undefined {
  switch (node.kind) {
    case 'literal':
      return constantOutcomes(pass.state, node.value);
    case 'default':
      return acceptsNull(node.type) ? constantOutcomes(pass.state, null) : undefined;
    case 'convert':
      return flowCondition(pass, node.operand);
    case 'unary': {
      const operand = flowCondition(pass, node.operand);
      return node.operator === '!' ? negated(operand) : undefined;
    }
    case 'isNull': {
      const { whenNull, whenTrue, whenFalse } = flowCondition(pass, node.operand);
      return recalled(pass.state, eitherWay(whenNull, whenTrue & whenFalse));
    }
    case 'typeTest': {
      const { whenTrue, whenFalse } = flowCondition(pass, node.operand);
      return recalled(pass.state, eitherWay(whenTrue & whenFalse, pass.state));
    }
    case 'binary': {
      const left = flowCondition(pass, node.left);
      const right = flowCondition(pass, node.right);
      if (node.operator !== '==' && node.operator !== '!=') return undefined;
      const equal = whenEqual(pass.state, left, right);
      return node.operator === '==' ? equal : negated(equal);
    }
    case 'logical':
      return logicalOutcomes(pass, node);
    case 'conditional': {
      const { whenTrue, whenFalse } = flowCondition(pass, node.condition);
      pass.state = whenTrue;
      const first = flowCondition(pass, node.whenTrue);
      pass.state = whenFalse;
      return meet(first, flowCondition(pass, node.whenFalse));
    }
    case 'sequence':
      for (const effect of node.effects) flowValue(pass, effect);
      return flowCondition(pass, node.value);
    default: {
      flowEffects(pass, node);
      const held = node.kind === 'variable' && pass.held.get(node.variable);
      return held ? recalled(pass.state, held) : undefined;
    }
  }
}

function constantOutcomes(state: State, value: Literal['value']): Outcomes {
  if (value === null) return { whenNull: state, whenTrue: impossible(state), whenFalse: impossible(state) };
  return eitherWay(value === false ? unreachable(state) : state, value === true ? unreachable(state) : state);
}

function logicalOutcomes(pass: FlowPass, node: Logical): Outcomes {
  const left = flowCondition(pass, node.left);
  pass.state = node.operator === '&&' ? left.whenTrue : left.whenFalse;
  const right = flowCondition(pass, node.right);
  if (node.operator === '&&') return eitherWay(right.whenTrue, left.whenFalse & right.whenFalse);
  return eitherWay(left.whenTrue & right.whenTrue, right.whenFalse);
}

function flowEffects(pass: FlowPass, node: BoundExpression): void {
  const slot = pass.slots.of(node);
  if (slot) {
    pass.read(slot, node.span, node.kind === 'field' ? node.field.name : undefined);
  } else if (node.kind === 'assign') {
    flowAssign(pass, node);
  } else if (node.kind === 'update') {
    flowUpdate(pass, node);
  } else if (node.kind === 'addressOf' && node.refKind === 'out') {
    flowTarget(pass, node.operand);
    markAssigned(pass, node.operand);
  } else if (node.kind === 'call' || node.kind === 'new') {
    flowCall(pass, node);
  } else if (node.kind === 'lambda') {
    flowFunction(pass, node.function);
  } else if (node.kind === 'invalid') {
    flowInvalid(pass, node);
  } else {
    for (const operand of operandsOf(node)) flowValue(pass, operand);
    if (node.kind === 'await') pass.suspend();
    if (node.kind === 'throw') pass.state = unreachable(pass.state);
    if (node.kind === 'methodDelegate' && node.method.definition.methodKind === 'local') {
      pass.useLocalFunction(node.method.definition, node.span);
    }
  }
}

/** Evaluates the parts of something that is written without being read. */
function flowTarget(pass: FlowPass, target: BoundExpression): void {
  if (!pass.slots.of(target)) for (const operand of operandsOf(target)) flowValue(pass, operand);
}

function markAssigned(pass: FlowPass, target: BoundExpression): void {
  pass.state |= pass.slots.of(target)?.bits ?? 0n;
}

function flowAssign(pass: FlowPass, { target, value }: Assign): void {
  flowTarget(pass, target);
  const outcomes = flowCondition(pass, value);
  if (target.kind === 'variable' && target.variable.origin === 'temporary') pass.held.set(target.variable, outcomes);
  markAssigned(pass, target);
}

function flowUpdate(pass: FlowPass, { target, value, onlyIfNull }: Update): void {
  flowValue(pass, target);
  const skipped = pass.state;
  flowValue(pass, value);
  if (onlyIfNull) pass.state &= skipped;
  markAssigned(pass, target);
}

function flowCall(pass: FlowPass, node: Call | New): void {
  const outputs: BoundExpression[] = [];
  for (const operand of operandsOf(node)) {
    if (operand.kind === 'addressOf' && operand.refKind === 'out') {
      flowTarget(pass, operand.operand);
      outputs.push(operand.operand);
    } else {
      flowValue(pass, operand);
    }
  }
  const { definition } = node.method;
  if (definition.methodKind === 'local') pass.state |= pass.useLocalFunction(definition, node.span).writes;
  for (const output of outputs) markAssigned(pass, output);
}

/** Nobody knows what the faulty code meant to do with its variables, so they are given the benefit of the doubt. */
function flowInvalid(pass: FlowPass, { parts }: Invalid): void {
  for (const part of parts) {
    markAssigned(pass, part.kind === 'addressOf' ? part.operand : part);
    flowValue(pass, part);
  }
}
