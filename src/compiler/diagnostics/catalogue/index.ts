import { asyncDiagnostics } from './async';
import { callDiagnostics } from './calls';
import { conversionDiagnostics } from './conversions';
import { declarationDiagnostics } from './declarations';
import { flowDiagnostics } from './flow';
import { nameDiagnostics } from './names';
import { objectDiagnostics } from './objects';
import { simulatorDiagnostics } from './simulator';
import { statementDiagnostics } from './statements';
import { syntaxDiagnostics } from './syntax';

export const catalogue = {
  ...simulatorDiagnostics,
  ...syntaxDiagnostics,
  ...declarationDiagnostics,
  ...nameDiagnostics,
  ...conversionDiagnostics,
  ...callDiagnostics,
  ...objectDiagnostics,
  ...statementDiagnostics,
  ...asyncDiagnostics,
  ...flowDiagnostics,
};

/** A code, or a code with a suffix (`CS1056_quote`) where one code has several wordings. The suffix is never shown. */
export type DiagnosticCode = keyof typeof catalogue;
