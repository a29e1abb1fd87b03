import { builtInCourse } from './src/course/built-in';
import { siteConfig } from './src/site/config';

export default siteConfig(process.env.AWAIT_LAB_COURSE ?? builtInCourse());
