const revisions = new WeakMap<object, number>();
let lastRevision = 0;

/** A number that stands for this very object. Since documents never change, an equal number means equal content. */
export function revisionOf(subject: object): number {
  if (!revisions.has(subject)) revisions.set(subject, ++lastRevision);
  return revisions.get(subject) as number;
}
