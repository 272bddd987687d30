// Saves numbered documents to one path until it is killed or fails, and prints each number once its save is done.
//   keep-saving PATH FIRST_NUMBER
import { writeSync } from 'node:fs';
import { saveProject } from '../../../src/formats/project/project-file';
import { numberedDocument } from './documents';

async function keepSaving(path, first) {
  writeSync(1, `${first - 1}\n`);
  for (let number = first; ; number++) {
    await saveProject(path, numberedDocument(number));
    writeSync(1, `${number}\n`);
  }
}

keepSaving(process.argv[2], Number(process.argv[3])).catch((error) => console.error(error.message));
