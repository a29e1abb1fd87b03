/** What the oracle cannot run of the course, with the reason: a program by its path, a check as `folder: goal`. */
export const notOnDotnet: Readonly<Record<string, string>> = {};
