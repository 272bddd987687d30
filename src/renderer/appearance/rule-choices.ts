import { isQuantity } from '../../core/analysis/analysis-table';
import type { Subject } from '../../core/analysis/filter';
import type { ColourRule, LabelRule, SizeRule } from '../../core/scene/model/appearance';
import { AUTOMATIC_RAMP } from '../../core/scene/colour/palettes';
import { workspace } from '../connection';
import type { Choice } from '../controls/choice';
import { columnsOf, holdsNumbers } from '../sync/graph';

const group = 'By attribute';
const FIRST_FIXED_COLOUR = '#5b7fd6';

/** A choice's rule stands for all rules of its kind or column, whatever their further settings. */
export function sourceOf(rule: ColourRule | SizeRule | LabelRule): string {
  return 'column' in rule ? `column ${rule.column}` : rule.kind;
}

export function colourChoices(subject: Subject): Choice<ColourRule>[] {
  const fromFile = workspace.state.graph?.fromFile[subject === 'nodes' ? 'nodeColours' : 'edgeColours'];
  return [
    { value: { kind: 'auto' }, label: subject === 'nodes' ? 'Plain' : 'Like their nodes' },
    { value: { kind: 'fixed', colour: FIRST_FIXED_COLOUR }, label: 'One colour' },
    ...(fromFile ? [{ value: { kind: 'file' } as const, label: 'From the file' }] : []),
    ...columnsOf(subject).map((column): Choice<ColourRule> => ({
      value: isQuantity(column)
        ? { kind: 'ramp', column: column.name, palette: AUTOMATIC_RAMP }
        : { kind: 'category', column: column.name },
      label: column.name,
      group,
    })),
  ];
}

export function sizeChoices(subject: Subject, scale: number): Choice<SizeRule>[] {
  const fromFile = workspace.state.graph?.fromFile[subject === 'nodes' ? 'nodeSizes' : 'edgeSizes'];
  return [
    { value: { kind: 'fixed', scale }, label: 'All the same' },
    ...(subject === 'nodes' ? [{ value: { kind: 'degree', scale } as const, label: 'Number of edges' }] : []),
    ...(fromFile ? [{ value: { kind: 'file', scale } as const, label: 'From the file' }] : []),
    ...columnsOf(subject)
      .filter(holdsNumbers)
      .map(({ name }) => ({ value: { kind: 'column', column: name, scale } as const, label: name, group })),
  ];
}

export function labelChoices(subject: Subject): Choice<LabelRule>[] {
  const general: Choice<LabelRule>[] =
    subject === 'nodes'
      ? [
          { value: { kind: 'auto' }, label: 'Name' },
          { value: { kind: 'id' }, label: 'Id' },
          { value: { kind: 'none' }, label: 'None' },
        ]
      : [{ value: { kind: 'auto' }, label: 'None' }];
  const columns = columnsOf(subject);
  return [
    ...general,
    ...columns.map(({ name }) => ({ value: { kind: 'column', column: name } as const, label: name, group })),
  ];
}

/** A few shapes cannot tell fractions or times apart. */
export function shapeChoices(): Choice<string | null>[] {
  const columns = columnsOf('nodes').filter((column) => column.type !== 'number' && !column.time);
  return [{ value: null, label: 'Circles' }, ...columns.map(({ name }) => ({ value: name, label: name, group }))];
}
