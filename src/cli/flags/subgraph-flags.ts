import { InvalidArgumentError, type Command } from 'commander';
import type { Subject } from '../../core/analysis/filter';
import { count } from './values';

const TEST = /^(.+?)\s*(!=|<=|>=|==?|<|>)\s*(.*)$/s;

export type Comparison = '=' | '!=' | '<' | '<=' | '>' | '>=';

export interface Test {
  name: string;
  comparison: Comparison;
  value: string;
}

export type SubgraphStep =
  /** `added` are the analyses that --add has named before it. */
  | { kind: 'keep'; subject: Subject; test: Test; added: string[] }
  | { kind: 'collapse'; name: string }
  | { kind: 'project'; test: Test };

export interface SubgraphFlags {
  /** In the order given. */
  steps: SubgraphStep[];
  minShared?: number;
  threads?: number;
  add?: string[];
}

export function addSubgraphFlags(command: Command): Command {
  const steps: SubgraphStep[] = [];
  const keep = (subject: Subject) => (text: string) =>
    steps.push({ kind: 'keep', subject, test: testIn(text), added: command.getOptionValue('add') ?? [] });
  const project = (text: string): number => {
    const test = TEST.test(text) ? testIn(text) : undefined;
    if (test?.comparison !== '=') throw new InvalidArgumentError('Write it as type=hero.');
    return steps.push({ kind: 'project', test });
  };
  return command
    .optionsGroup('Which graph, in the order given:')
    .option('--keep-nodes <test>', "NAME=VALUE, or with != < <= > >=, as 'degree>=3'; may be repeated", keep('nodes'))
    .option('--keep-edges <test>', "the same for edges, as 'time>=2004-05-01'", keep('edges'))
    .option('--collapse <attribute>', 'a node for each value, with counted links', (name: string) =>
      steps.push({ kind: 'collapse', name }),
    )
    .option('--project <name=value>', 'those nodes, joined by the number of neighbours that they share', project)
    .option('--min-shared <n>', 'with --project, join only nodes that share so many', count)
    .setOptionValue('steps', steps);
}

function testIn(text: string): Test {
  const [, name, sign, value] = TEST.exec(text.trim()) ?? [];
  if (name === undefined) {
    throw new InvalidArgumentError("Write it as type=hero or as 'degree>=3'. A shell needs the quotes around < and >.");
  }
  return { name, comparison: sign === '==' ? '=' : (sign as Comparison), value };
}
