import { Argument, type Command } from 'commander';
import { InputError } from '../core/errors';
import { buildSample, SAMPLE_NAMES, SAMPLES, type SampleName } from '../core/samples/sample-table';
import { addDataOutputFlags, type OutputFlags } from './flags/output-flags';
import { aligned, counted } from './terminal/text';

export function addSampleCommand(program: Command): void {
  const rows = SAMPLE_NAMES.map((name) => ['', name, counted(SAMPLES[name].nodes, 'node'), SAMPLES[name].description]);
  const command = program
    .command('sample')
    .description('write a sample graph to try the other commands on')
    .addArgument(new Argument('<name>', 'which one').choices(SAMPLE_NAMES))
    .addHelpText('after', `\nSamples:\n${aligned(rows)}`)
    .showHelpAfterError()
    .action(writeSample);
  addDataOutputFlags(command, 'ends in .gexf, .graphml, .json, .heavytail, or .csv for an edge table');
}

async function writeSample(name: SampleName, given: Omit<OutputFlags, 'theme'>): Promise<void> {
  const { firstDocument } = await import('../engine/first-document');
  const { planOutput } = await import('./steps/output');
  const { convertDocument } = await import('./steps/convert-document');
  const output = await planOutput({ ...given, theme: 'light' }, 'edges');
  if (output.format.content === 'picture') {
    throw new InputError('A sample has no positions yet. Write it as a graph, and draw that with "heavytail layout".');
  }
  await convertDocument(firstDocument(SAMPLES[name].title, buildSample(name)), output);
}
