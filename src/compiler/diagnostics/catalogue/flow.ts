import type { CatalogueEntry } from './entry';

export const flowDiagnostics = {} satisfies Record<string, CatalogueEntry>;
