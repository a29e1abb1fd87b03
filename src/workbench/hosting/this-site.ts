export const siteMetaName = 'await-lab-site';

export interface SiteFacts {
  /** It ends in a slash. */
  readonly root: URL;
  readonly isScorm: boolean;
}

/** What the page says of the site that it is part of, which may have been moved since it was built. */
export function thisSite(): SiteFacts {
  const meta = document.querySelector<HTMLMetaElement>(`meta[name="${siteMetaName}"]`);
  return {
    root: new URL('.', new URL(meta?.content ?? '/', location.href)),
    isScorm: meta?.dataset.packaging === 'scorm',
  };
}
