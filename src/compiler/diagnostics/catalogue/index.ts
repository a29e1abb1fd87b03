import { asyncDiagnostics } from './async';
import { bindingDiagnostics } from './binding';
import { declarationDiagnostics } from './declarations';
import { flowDiagnostics } from './flow';
import { simulatorDiagnostics } from './simulator';
import { syntaxDiagnostics } from './syntax';

export const catalogue = {
  ...simulatorDiagnostics,
  ...syntaxDiagnostics,
  ...declarationDiagnostics,
  ...bindingDiagnostics,
  ...asyncDiagnostics,
  ...flowDiagnostics,
};

/** A code, or a code with a suffix (`CS1056_quote`) where one code has several wordings. The suffix is never shown. */
export type DiagnosticCode = keyof typeof catalogue;
