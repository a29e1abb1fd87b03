import type { BoundFunction } from '../bound/functions';
import type { DiagnosticBag } from '../diagnostics/diagnostic-bag';
import type { TypeDefinition } from '../symbols/definitions';
import { FlowPass } from './flow-pass';
import { checkPendingOperands } from './pending-operands';
import { flowFunction } from './statement-flow';
import { reportUnusedFields, reportUnusedLocals } from './unused';
import { Usage } from './usage';

/** Checks reachability and definite assignment, and warns of what is never used. `functions` are all of the program's. */
export function analyzeFlow(
  functions: readonly BoundFunction[],
  types: readonly TypeDefinition[],
  diagnostics: DiagnosticBag,
): void {
  const everywhere = new Usage();
  for (const bound of functions) {
    // The accessors of a field-like event do not count as using it.
    if (bound.definition?.body.kind === 'auto') continue;
    const pass = new FlowPass(true);
    for (const { code, span, args } of pass.settle(bound.span, () => flowFunction(pass, bound))) {
      diagnostics.report(code, span, ...args);
    }
    const within = new Usage();
    within.addFunction(bound);
    reportUnusedLocals(within, diagnostics);
    everywhere.addFunction(bound);
  }
  // Roslyn finds these as it rewrites a method, which it does only to one without errors.
  if (!diagnostics.hasErrors) for (const bound of functions) checkPendingOperands(bound, diagnostics);
  // Roslyn looks at fields only once everything else has compiled.
  if (!diagnostics.hasErrors) for (const type of types) reportUnusedFields(type, everywhere, diagnostics);
}
