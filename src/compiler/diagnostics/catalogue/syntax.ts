import type { CatalogueEntry } from './entry';

export const syntaxDiagnostics = {} satisfies Record<string, CatalogueEntry>;
