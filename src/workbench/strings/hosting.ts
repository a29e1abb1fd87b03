/** Not part of the table that every page loads. */
export const hostingStrings = {
  mistake: {
    title: 'The course cannot be built',
    advice: 'Repair this and save the file. The page reloads by itself.',
  },

  offline: {
    save: 'Save for offline',
    offer: 'Keep the whole course in this browser, with its editor and search.',
    saving: 'Saving the course…',
    saved: (bytes: number): string =>
      `Saved (${Math.ceil(bytes / 1e6)} MB). The course now opens without a connection, and updates itself when there is one.`,
    remove: 'Remove offline copy',
    removed: 'The copy is removed. Your progress is kept.',
    needsHttps: 'A browser saves a site only if its address starts with https.',
    unsupported: 'This browser does not allow it. A private window or blocked storage may be why.',
    full: 'The browser has no room for the course. Free some space and try again.',
    unreachable: 'The site could not be reached. Check your connection and try again.',
    missing: (file: string): string => `The site did not give the file ${file}. Try again in a few minutes.`,
    different: (file: string): string =>
      `The file ${file} is from another version of the course, which may be being updated. Try again in a few minutes.`,
  },

  lms: {
    needsScript: 'This course needs JavaScript.',
    outside:
      'This page is not connected to your learning system, so work done here is not scored. Open the course from there.',
    unsaved:
      'Your learning system did not take your latest progress. It is kept in this browser, and is sent when you next open the course from there.',
  },
};
