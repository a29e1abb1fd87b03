import type { BoundStatement } from '../../bound/statements';
import type { IfStatement, Statement } from '../../syntax/ast';
import { type Binder, spanOf } from '../binder';
import { bindCondition, bindOperand } from '../expressions/bind-expression';
import { bindLocalFunction } from '../members/functions';
import { bindBlock, bindEmbedded } from './blocks';
import { mark, place } from './builders';
import { bindLocalDeclaration } from './declarations';
import { bindThrow, bindTry } from './exceptions';
import { toStatement } from './expression-statements';
import { bindForEach } from './foreach';
import { bindJump } from './jumps';
import { bindLock } from './lock';
import { bindDo, bindFor, bindWhile } from './loops';
import { bindReturn, bindYield } from './returns';
import { bindSwitch } from './switch';
import { bindUsing } from './using';

const silentWhenUnreachable: readonly Statement['kind'][] = ['empty', 'throw', 'labeled'];

export function bindStatement(binder: Binder, syntax: Statement): BoundStatement[] {
  binder.program.observer?.statement(binder, syntax);
  const bound = bindContent(binder, syntax);
  if (syntax.kind === 'localFunction' || syntax.kind === 'block') return bound;
  const start = mark(spanOf(binder, syntax), !silentWhenUnreachable.includes(syntax.kind));
  return [start, ...bound];
}

function bindContent(binder: Binder, syntax: Statement): BoundStatement[] {
  switch (syntax.kind) {
    case 'block':
      return [bindBlock(binder, syntax)];
    case 'empty':
    case 'error':
      return [];
    case 'expressionStatement':
      return [toStatement(binder, bindOperand(binder, syntax.expression), syntax.expression)];
    case 'localDeclaration':
      return bindLocalDeclaration(binder, syntax);
    case 'localFunction':
      bindLocalFunction(binder, syntax);
      return [];
    case 'if':
      return [bindIf(binder, syntax)];
    case 'while':
      return bindWhile(binder, syntax);
    case 'do':
      return bindDo(binder, syntax);
    case 'for':
      return [bindFor(binder, syntax)];
    case 'foreach':
      return [bindForEach(binder, syntax)];
    case 'switch':
      return bindSwitch(binder, syntax);
    case 'break':
    case 'continue':
    case 'goto':
    case 'gotoCase':
      return bindJump(binder, syntax);
    case 'labeled': {
      const entry = binder.locals.labels.get(syntax.label.text);
      const label = entry?.name === syntax.label ? [place(entry.label, spanOf(binder, syntax.label))] : [];
      return [...label, ...bindStatement(binder, syntax.statement)];
    }
    case 'return':
      return [bindReturn(binder, syntax.value, syntax)];
    case 'yieldReturn':
    case 'yieldBreak':
      return [bindYield(binder, syntax)];
    case 'throw':
      return [bindThrow(binder, syntax)];
    case 'try':
      return [bindTry(binder, syntax)];
    case 'using':
      return [bindUsing(binder, syntax)];
    case 'lock':
      return [bindLock(binder, syntax)];
    case 'checkedStatement':
      return [bindBlock({ ...binder, isChecked: syntax.isChecked }, syntax.body)];
  }
}

function bindIf(binder: Binder, syntax: IfStatement): BoundStatement {
  const condition = bindCondition(binder, syntax.condition);
  const whenTrue = bindEmbedded(binder, syntax.whenTrue);
  return {
    kind: 'if',
    span: spanOf(binder, syntax),
    condition,
    whenTrue,
    whenFalse: syntax.whenFalse && bindEmbedded(binder, syntax.whenFalse),
  };
}
