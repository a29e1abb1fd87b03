import type { CatalogueEntry } from './entry';

export const bindingDiagnostics = {} satisfies Record<string, CatalogueEntry>;
