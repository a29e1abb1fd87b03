import { writeFileSync } from 'node:fs';
import { createLibrary } from '../src/library';
import { referencePage } from './reference-page';

writeFileSync(new URL('../docs/supported.md', import.meta.url), referencePage(createLibrary()));
