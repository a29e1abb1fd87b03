// Earlier releases wrote dist/ with no list of its files, and `await-lab build` replaces only what such a list names.
import { existsSync, rmSync } from 'node:fs';

if (existsSync('dist/_astro') && !existsSync('dist/.await-lab-files.json')) rmSync('dist', { recursive: true });
