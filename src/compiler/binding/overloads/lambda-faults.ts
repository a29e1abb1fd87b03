import type { Report } from '../../diagnostics/diagnostic-bag';
import { isError } from '../../diagnostics/diagnostic-bag';
import type { TypeSymbol } from '../../symbols/types';
import type { Binder } from '../binder';
import { tentative } from '../binder';
import { convertLambda, takesParametersOf } from '../expressions/lambdas';
import type { UnboundLambda } from '../expressions/unbound-lambda';
import type { Failure } from './applicability';
import type { Argument } from './arguments';

/**
 * Before it looks at any overload, Roslyn reports what went wrong inside the lambdas that it tried on them: the errors
 * that every attempt had, or failing those, all of them (rejected/call-lambda-blamed-first). True if there were any.
 */
export function reportLambdaFaults(binder: Binder, failures: readonly Failure[], args: readonly Argument[]): boolean {
  let found = false;
  for (const [index, { operand }] of args.entries()) {
    if (operand.kind !== 'unboundLambda') continue;
    const targets = failures.flatMap((failure) =>
      failure.kind === 'arguments' && (!args[0].isReceiver || failure.match.conversions[0])
        ? [failure.match.targets[index]]
        : [],
    );
    const own = errorsIn(operand.bestAttempt?.binder);
    const attempts = [...new Set(targets)]
      .filter((type) => takesParametersOf(operand, type))
      .map((type) => errorsAs(binder, operand, type));
    if (operand.servedInference) attempts.push(own);
    const common = attempts
      .flat()
      .filter((error) => attempts.every((errors) => errors.some((it) => isSame(it, error))));
    const errors = common.length > 0 ? common : attempts.flat();
    // The caller reports the errors of the body itself, when it gives up on the lambda.
    const reported = [...own];
    for (const error of errors) {
      if (!reported.some((it) => isSame(it, error))) binder.diagnostics.add(error);
      reported.push(error);
    }
    found ||= errors.length > 0;
  }
  return found;
}

function errorsIn(binder: Binder | undefined): Report[] {
  return binder?.diagnostics.reports.filter(isError) ?? [];
}

function errorsAs(binder: Binder, lambda: UnboundLambda, type: TypeSymbol): Report[] {
  const attempt = tentative(binder);
  convertLambda(attempt, lambda, type);
  return errorsIn(attempt);
}

function isSame(a: Report, b: Report): boolean {
  return a.code === b.code && a.span.start === b.span.start;
}
