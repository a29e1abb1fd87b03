/** Not part of the table that every page loads. */
export const hostingStrings = {
  mistake: {
    title: 'The course cannot be built',
    advice: 'Repair this and save the file. The page reloads by itself.',
  },
};
