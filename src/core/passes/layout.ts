import { WEIGHT } from '../graph/graph';
import { checkLayoutOptions, DEFAULT_LAYOUT, type Emphasis, type Method, type Start } from '../layout/options';
import { forcesFor } from '../layout/perform';
import type { ChoiceParameter } from '../parameters';
import { FORCE_PARAMETERS, ITERATIONS } from './force-parameters';
import { definePass } from './pass-descriptor';
import { separated } from './separate';

const methods: ChoiceParameter<Method>['choices'] = {
  auto: { label: 'Automatic', help: 'The best choice for nearly every graph.' },
  ibfft: { label: 'ibFFT', help: 'The method of the t-FDP paper, with nothing added.' },
  exact: { label: 'Exact', help: 'Every pair of nodes. Slow beyond a few thousand.' },
  'barnes-hut': { label: 'Barnes–Hut', help: 'Sums far nodes in groups. For comparison.' },
  rvs: { label: 'Random vertex sampling', help: 'Quick and rough. For comparison.' },
};

const emphases: ChoiceParameter<Emphasis>['choices'] = {
  auto: {
    label: 'Automatic',
    help: 'Distances for meshes and maps, and neighbourhoods for networks with hubs or groups.',
  },
  distances: {
    label: 'Distances',
    help: 'Nodes lie about as far apart as their paths are long. A social network becomes a fog.',
  },
  neighbourhoods: {
    label: 'Neighbourhoods',
    help: 'Linked nodes lie together and groups part. The gaps between groups mean little.',
  },
};

const starts: ChoiceParameter<Start>['choices'] = {
  auto: { label: 'Automatic' },
  'pivot-mds': { label: 'PivotMDS' },
  multilevel: { label: 'Multilevel' },
  random: { label: 'Random positions' },
  file: { label: 'The current positions' },
};

export const layout = definePass({
  title: 'New layout',
  hint: 'Start afresh, by any method',
  form: {
    description: 'Lays out what is shown afresh, as a new layer. Pinned nodes keep their places.',
    action: 'Lay out',
  },
  key: 'Shift+L',
  role: 'layout',
  parameters: {
    method: { type: 'choice', label: 'Method', help: "ibfft is the paper's own.", choices: methods, default: 'auto' },
    emphasis: {
      type: 'choice',
      label: 'Keep true',
      help: 'What to keep true; auto follows the graph.',
      choices: emphases,
      default: 'auto',
      when: { method: 'auto' },
    },
    start: { type: 'choice', label: 'Start from', choices: starts, default: 'auto' },
    seed: {
      type: 'number',
      label: 'Seed',
      help: 'Another seed gives another arrangement.',
      whole: true,
      default: DEFAULT_LAYOUT.seed,
    },
    iterations: ITERATIONS,
    ...FORCE_PARAMETERS,
    weighted: { type: 'boolean', label: 'Heavier edges pull harder', needsEdgeColumn: WEIGHT, default: false },
    separate: { type: 'boolean', label: 'Keep nodes from overlapping', flag: false },
  },
  name({ method, emphasis }) {
    const variant = [method, emphasis].find((choice) => choice !== 'auto');
    return variant ? `t-FDP (${variant})` : 't-FDP';
  },
  check: checkLayoutOptions,
  forces: (values, input) => forcesFor(input, { kind: 'layout', ...values }),
  async run(values, context) {
    const output = await context.solve(context.input, { kind: 'layout', ...values }, context.monitor);
    return values.separate ? separated(output, context) : output;
  },
});
