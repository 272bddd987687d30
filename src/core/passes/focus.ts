import { definePass } from './pass-descriptor';

export const focus = definePass({
  title: 'Focus here',
  hint: 'Gather the neighbours of the selected nodes',
  key: 'F',
  role: 'refinement',
  urgent: true,
  parameters: { nodes: { type: 'nodes', label: 'Nodes to focus on', required: true } },
  name: ({ nodes }, labelOf) => `Focus: ${labelOf(nodes[0])}${nodes.length > 1 ? ` and ${nodes.length - 1} more` : ''}`,
  run: ({ nodes }, { solve, input, monitor }) => solve(input, { kind: 'focus', nodes }, monitor),
});
