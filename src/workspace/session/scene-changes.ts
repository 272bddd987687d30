import { withoutHeld } from '../../core/held-arrays';
import type { Input, Result } from '../protocol';
import { revisionOf } from './revision';
import type { Session } from './session';
import { unfadedSceneOf } from './views';

function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}

export async function sceneChanges(
  session: Session,
  { held, ...request }: Input<'sceneChanges'>,
): Promise<Result<'sceneChanges'>> {
  const { scene, ...rest } = await unfadedSceneOf(session, request);
  const { sentScene } = session;
  session.sentScene = scene;
  const before = sentScene && revisionOf(sentScene) === held ? sentScene : undefined;
  return {
    ...rest,
    key: revisionOf(scene),
    changes: withoutHeld(scene, before, (a, b) => bytesOf(a).equals(bytesOf(b))),
  };
}
