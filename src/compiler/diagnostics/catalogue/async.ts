import type { CatalogueEntry } from './entry';

export const asyncDiagnostics = {} satisfies Record<string, CatalogueEntry>;
