import type { GraphDocument } from '../../core/document/document';
import { Cancelled } from '../../core/errors';
import type { Job } from '../jobs/jobs';
import type { Session } from './session';

/**
 * Commits a document that takes time to work out, as a job that can be stopped. Changes take their turn. If the
 * document moves on meanwhile, as when a pass ends, `work` runs again on the newer one, so that neither change is lost.
 * Where `work` gives back the document that it was given, no step is taken.
 */
export function changeDocument(
  session: Session,
  label: string,
  work: (document: GraphDocument, job: Job) => Promise<GraphDocument>,
): Promise<void> {
  const before = session.changing;
  const change = session.jobs.track('edit', label, async (job) => {
    await before;
    while (!session.closed && !job.control.ending) {
      const { document } = session;
      const changed = await work(document, job);
      if (session.closed || job.control.ending || session.document !== document) continue;
      if (changed !== document) session.history.commit(label, changed);
      return;
    }
    throw new Cancelled();
  });
  session.changing = change.catch(() => {});
  return change;
}
