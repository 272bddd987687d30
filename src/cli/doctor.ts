import type { Command } from 'commander';
import { choiceText, timingText, type Examination, type Finding } from '../core/layout/examination';
import { printJson, printResult, terminal } from './terminal/terminal';
import { aligned, counted, grouped } from './terminal/text';

export function addDoctorCommand(program: Command): void {
  program
    .command('doctor')
    .description('say which backends work here and why not, and time them')
    .option('--retry', 'also try a backend that has crashed before')
    .option('--compile', 'compile headless-gl if that has not been done, which takes a few minutes')
    .option('--json', 'report as JSON')
    .action(async ({ retry = false, compile = false, json = false }) => {
      const { examineBackends } = await import('../compute/choice/examine');
      const examination = await examineBackends({ retry, compile }, terminal);
      if (json) printJson(examination);
      else printResult(describe(examination));
    });
}

function rowsOf(finding: Finding, threads: number): string[][] {
  const { backend, works, reason, needsCompiling, device, isHardware, methods } = finding;
  const kind = isHardware ? '' : ' (software, which auto never takes)';
  const detail = backend === 'cpu' ? `WebAssembly SIMD on ${counted(threads, 'thread')}` : device && device + kind;
  const lines = [
    works ? `works: ${detail}` : `does not work: ${reason}`,
    !works && detail,
    needsCompiling && '"heavytail doctor --compile" does that, and so does --backend headless-gl',
    ...Object.entries(methods ?? {}).map(([method, timing]) => `${method.padEnd(5)}  ${timingText(timing)}`),
  ];
  return lines.filter(Boolean).map((line, at) => [at ? '' : backend, String(line)]);
}

function describe(examination: Examination): string {
  const { threads, trialNodes, backends } = examination;
  const table = aligned(backends.flatMap((finding) => rowsOf(finding, threads)));
  return `${table}\n\nFrom ${grouped(trialNodes)} nodes on, --backend auto takes ${choiceText(examination)}.`;
}
