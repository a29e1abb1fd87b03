import type { CatalogueEntry } from './entry';

export const declarationDiagnostics = {} satisfies Record<string, CatalogueEntry>;
