import type { Command } from 'commander';
import type { Examination, Finding } from '../compute/choice/examine';
import { printJson, printResult } from './terminal/terminal';
import { aligned, counted, grouped } from './terminal/text';

export function addDoctorCommand(program: Command): void {
  program
    .command('doctor')
    .description('say which backends work here and why not, and time them')
    .option('--retry', 'also try a backend that has crashed before')
    .option('--json', 'report as JSON')
    .action(async ({ retry = false, json = false }) => {
      const { examineBackends } = await import('../compute/choice/examine');
      const examination = await examineBackends(retry);
      if (json) printJson(examination);
      else printResult(describe(examination));
    });
}

function outcomeOf({ works, reason, seconds = 0, speedUp }: Finding): string {
  if (!works) return `does not work: ${reason}`;
  const ratio = speedUp === undefined ? '' : `, ${Number(speedUp.toPrecision(2))} times the CPU's speed`;
  return `works: ${(1000 * seconds).toFixed(1)} ms an iteration${ratio}`;
}

function rowsOf(finding: Finding, threads: number): string[][] {
  const { backend, device, isHardware } = finding;
  const kind = isHardware ? '' : ' (software, which auto never takes)';
  const detail = backend === 'cpu' ? `WebAssembly SIMD on ${counted(threads, 'thread')}` : device && device + kind;
  return [[backend, outcomeOf(finding)], ...(detail ? [['', detail]] : [])];
}

function describe({ threads, trialNodes, backends, auto }: Examination): string {
  const table = aligned(backends.flatMap((finding) => rowsOf(finding, threads)));
  return `${table}\n\nThe trial has ${grouped(trialNodes)} nodes. From that size on, --backend auto takes ${auto}.`;
}
