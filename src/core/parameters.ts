import { InputError } from './errors';

interface ParameterBase {
  /** Beside its control. */
  label: string;
  /** Under its control, and in the command's help. */
  help?: string;
  /** The command's flag, where that is not the owner's name and then the parameter's. With `false` it has none. */
  flag?: string | false;
  /** In the command's help, where `help` would not do. */
  flagHelp?: string;
  /** Whether it must be given. One that is neither given nor has a default is left to its owner. */
  required?: boolean;
  /** Whether forms leave it out, since the window has a better way to set it or none. */
  hidden?: boolean;
  /** A form offers it only while these other parameters have these values. */
  when?: Record<string, string | boolean>;
}

export interface NumberParameter extends ParameterBase {
  type: 'number';
  default?: number;
  min?: number;
  max?: number;
  /** A lower bound that is itself not allowed. */
  above?: number;
  whole?: boolean;
  unit?: string;
  /** What its least and greatest values mean. A form then shows a slider. */
  ends?: readonly [string, string];
}

export interface ChoiceParameter<Value extends string = string> extends ParameterBase {
  type: 'choice';
  default?: Value;
  choices: Record<Value, { label: string; help?: string }>;
}

export interface BooleanParameter extends ParameterBase {
  type: 'boolean';
  default?: boolean;
  /** A numeric edge attribute without which it does nothing. */
  needsEdgeColumn?: string;
}

/** A list of one or more node indices. */
export interface NodesParameter extends ParameterBase {
  type: 'nodes';
}

/** The name of an attribute that holds numbers. */
export interface ColumnParameter extends ParameterBase {
  type: 'column';
  subject: 'nodes' | 'edges';
  /** The label of the choice of no attribute, whose value is ''. Without it one must be chosen. */
  none?: string;
}

/** A setting of a pass, an analysis or an output format. It is plain data, from which forms, flags and checks are built. */
export type Parameter = NumberParameter | ChoiceParameter | BooleanParameter | NodesParameter | ColumnParameter;
export type ParameterTable = Readonly<Record<string, Parameter>>;
export type ParameterValue = number | string | boolean | number[];
export type ParameterValues = Readonly<Record<string, ParameterValue | undefined>>;

type ValueOf<P> = P extends { choices: infer Choices }
  ? keyof Choices
  : P extends { type: infer Type extends 'number' | 'boolean' | 'nodes' | 'column' }
    ? { number: number; boolean: boolean; nodes: number[]; column: string }[Type]
    : never;

/** Values as a caller gives them: only the required ones must be there. */
export type GivenValues<Table> = {
  [Name in keyof Table as Table[Name] extends { required: true } ? Name : never]: ValueOf<Table[Name]>;
} & { [Name in keyof Table]?: ValueOf<Table[Name]> };

/** Values as their owner gets them, with the defaults filled in. */
export type SettledValues<Table> = GivenValues<Table> & {
  [Name in keyof Table as Table[Name] extends { default: unknown } ? Name : never]: ValueOf<Table[Name]>;
};

/** The values that the table names and no others, with defaults for those that are missing. */
export function withDefaults<Table extends ParameterTable>(table: Table, given: object = {}): SettledValues<Table> {
  const entries = Object.entries(table).map(([name, parameter]) => {
    return [name, (given as ParameterValues)[name] ?? ('default' in parameter ? parameter.default : undefined)];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** A sentence on the first value that its parameter does not allow. */
export function faultIn(table: ParameterTable, given: object): string | undefined {
  for (const [name, parameter] of Object.entries(table)) {
    const value = (given as Record<string, unknown>)[name];
    if (value === undefined ? !parameter.required : allows(parameter, value)) continue;
    const found = value === undefined || typeof value === 'object' ? '' : `, not ${String(value)}`;
    return `${name} must be ${ruleOf(parameter)}${found}.`;
  }
  return undefined;
}

/** Like `withDefaults`, for values that nothing has checked yet. */
export function settle<Table extends ParameterTable>(table: Table, given: object = {}): SettledValues<Table> {
  const fault = faultIn(table, given);
  if (fault) throw new InputError(fault);
  return withDefaults(table, given);
}

export function allows(parameter: Parameter, value: unknown): boolean {
  if (parameter.type === 'boolean') return typeof value === 'boolean';
  if (parameter.type === 'choice') return typeof value === 'string' && Object.hasOwn(parameter.choices, value);
  if (parameter.type === 'column') return typeof value === 'string' && (value !== '' || parameter.none !== undefined);
  if (parameter.type === 'nodes') {
    return Array.isArray(value) && value.length > 0 && value.every((node) => Number.isSafeInteger(node) && node >= 0);
  }
  const { min = -Infinity, max = Infinity, above = -Infinity, whole } = parameter;
  if (typeof value !== 'number' || !(whole ? Number.isSafeInteger(value) : Number.isFinite(value))) return false;
  return value >= min && value <= max && value > above;
}

/** Completes "It must be". */
export function ruleOf(parameter: Parameter): string {
  if (parameter.type === 'boolean') return 'true or false';
  if (parameter.type === 'choice') return `one of ${Object.keys(parameter.choices).join(', ')}`;
  if (parameter.type === 'column') return `the name of an attribute of the ${parameter.subject}`;
  if (parameter.type === 'nodes') return 'one or more nodes';
  const { min, max, above, whole } = parameter;
  const kind = whole ? 'a whole number' : 'a number';
  if (min !== undefined) return max === undefined ? `${kind} of ${min} or more` : `${kind} from ${min} to ${max}`;
  const bounds = [above !== undefined && ` above ${above}`, max !== undefined && ` up to ${max}`];
  return kind + bounds.filter(Boolean).join(' and');
}

/** The parameters that a form offers, given its present values. */
export function offeredIn(table: ParameterTable, values: ParameterValues): ParameterTable {
  const applies = ({ hidden, when = {} }: Parameter): boolean =>
    !hidden && Object.entries(when).every(([name, wanted]) => values[name] === wanted);
  return Object.fromEntries(Object.entries(table).filter(([, parameter]) => applies(parameter)));
}
