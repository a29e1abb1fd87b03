/** Who an LMS says sent a file. The learner types their own name and id, but cannot change this. */
export type Sender =
  { readonly lms: 'canvas'; readonly id: string } | { readonly lms: 'moodle'; readonly name: string };

/** `lovelaceada_LATE_4711_90210_FILE`: the name, the user's id and the attachment's. */
const canvasName = /^[^_\s.]+_(?:late_)?([1-9]\d*)_([1-9]\d{2,})_./i;

/** `Ada Lovelace_4711_assignsubmission_file_`, as a folder or in front of the file's name. The number is no user id. */
const moodleName = /^(.+?)_\d+_assignsubmission_file/;

/** The outermost part of the path counts, because the learner chose the names inside it. */
export function senderOf(path: string): Sender | undefined {
  const parts = path.split('/');
  for (const [index, part] of parts.entries()) {
    const name = moodleName.exec(part)?.[1];
    if (name) return { lms: 'moodle', name };
    const id = (index === parts.length - 1 || /\.zip$/i.test(part)) && canvasIdIn(part);
    if (id) return { lms: 'canvas', id };
  }
  return undefined;
}

/** A person's own `cs_101_2026_fall.zip` has the same shape, and gives itself away by its year. */
function canvasIdIn(fileName: string): string | undefined {
  const [, user, attachment] = canvasName.exec(fileName) ?? [];
  return /^20\d\d(\d{4})?$/.test(attachment) ? undefined : user;
}
