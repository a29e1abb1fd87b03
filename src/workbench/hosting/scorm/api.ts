/** SCORM 1.2's run-time interface. Success is the text "true", though some systems give the boolean. */
export interface ScormApi {
  LMSInitialize(empty: ''): string | boolean;
  LMSGetValue(element: string): string | null | undefined;
  LMSSetValue(element: string, value: string): string | boolean;
  LMSCommit(empty: ''): string | boolean;
  LMSFinish(empty: ''): string | boolean;
}

/** A learning system offers it on a window around this one, or around the one that opened this one. */
export function findApi(): ScormApi | undefined {
  return [window, window.opener, top?.opener].map(apiAround).find(Boolean);
}

function apiAround(start: Window | null | undefined): ScormApi | undefined {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      const { API } = frame as { API?: ScormApi };
      if (API) return API;
    } catch {
      // A window of another origin. One further out may be of ours.
    }
  }
  return undefined;
}
