import { dropOwnCrashMarks } from '../../compute/choice/crash-marks';
import { DEFAULT_SAMPLE } from '../../core/samples/sample-table';
import { dataFolder } from '../../settings/data-folder';
import { openFiles, openSample } from '../calls/opening';
import { inBackground } from '../notifier';
import { Workspace } from '../workspace';

/** What the command line asks to have open. */
export interface Launch {
  paths: string[];
  /** The bundled sample, when no file is named. */
  sample?: boolean;
}

/** A workspace that is already reading while its window loads. */
export function launchWorkspace(outFolder: string, { paths, sample }: Launch): Workspace {
  process.on('exit', dropOwnCrashMarks);
  const workspace = new Workspace({ out: outFolder, data: dataFolder() });
  if (paths.length) inBackground(workspace.notifier, openFiles(workspace, paths));
  // The offer to recover work comes before a sample.
  else if (sample && !workspace.state.recovery) inBackground(workspace.notifier, openSample(workspace, DEFAULT_SAMPLE));
  return workspace;
}
