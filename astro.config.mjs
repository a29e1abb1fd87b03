import { fileURLToPath } from 'node:url';
import { siteConfig } from './src/site/config';

export default siteConfig(fileURLToPath(new URL('content', import.meta.url)));
