import { siteConfig } from './src/site/config';

export default siteConfig();
