// Compiles headless-gl for this Node, unless it loads already. The tests need it; the program does this by itself.
import { glTools } from './gl-tools.mjs';

const { loadGl, GlNotCompiled, compileGlIntoCache, terminal, printMessage } = await glTools();
try {
  loadGl();
} catch (error) {
  if (!(error instanceof GlNotCompiled)) throw error;
  await compileGlIntoCache(terminal).then(
    () => printMessage('Compiled.'),
    ({ message }) => {
      printMessage(`The headless-gl backend is not available: ${message}.`);
      process.exitCode = 1;
    },
  );
}
