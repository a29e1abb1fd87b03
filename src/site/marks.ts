/** What a rendered page has in place of things that are known only once the whole site is put together. */

/** The renderer's base path. It becomes the real one, or the way up from the page to the site's root. */
export const rootMark = '/_await-lab-root_/';

export const versionMark = '_await-lab-version_';

/** It becomes `web` or `scorm`. */
export const packagingMark = '_await-lab-packaging_';

/** The route of the page that a learning system launches, which only a SCORM package holds. */
export const launcherRoute = '_launch';

/** Below the root, the folder of the pictures that pages show. */
export const picturesFolder = '_pictures';
