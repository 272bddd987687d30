import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  allows,
  ruleOf,
  type NumberParameter,
  type Parameter,
  type ParameterTable,
  type ParameterValues,
} from '../../core/parameters';
import { count, number } from './values';

/** A pass, an analysis or a format. Its flags start with its name, if it gives one. */
export interface FlagOwner {
  name?: string;
  parameters?: ParameterTable;
}

/** Adds a flag for each parameter. Two owners may share one, as formats share `--legend`. */
export function addParameterFlags(command: Command, owners: readonly FlagOwner[]): Command {
  for (const { option } of owners.flatMap(optionsOf)) {
    if (!command.options.some(({ long }) => long === option.long)) command.addOption(option);
  }
  return command;
}

/** The values that were given. The owner fills in its defaults. */
export function valuesFor(owner: FlagOwner, flags: object): ParameterValues {
  return Object.fromEntries(givenOptions(owner, flags).map(({ key, value }) => [key, value]));
}

/** The flags that were given for any of `owners`, and that none of `used` takes. */
export function idleFlags(owners: readonly FlagOwner[], used: readonly FlagOwner[], flags: object): string[] {
  const given = (list: readonly FlagOwner[]): string[] =>
    list.flatMap((owner) => givenOptions(owner, flags).map(({ flag }) => flag));
  return [...new Set(given(owners))].filter((flag) => !given(used).includes(flag));
}

function givenOptions(
  owner: FlagOwner,
  flags: object,
): { key: string; flag: string; value: ParameterValues[string] }[] {
  return optionsOf(owner)
    .map(({ key, option }) => ({
      key,
      flag: `--${option.name()}`,
      value: (flags as ParameterValues)[option.attributeName()],
    }))
    .filter(({ value }) => value !== undefined);
}

/** Nodes are named on the command line and found once the graph is read, so they have flags of their own. */
function optionsOf({ name, parameters = {} }: FlagOwner): { key: string; option: Option }[] {
  return Object.entries(parameters)
    .filter(([, { type, flag }]) => type !== 'nodes' && flag !== false)
    .map(([key, parameter]) => {
      const flag = `--${parameter.flag || (name ? `${name}-${key}` : key)}`;
      const help = helpOf(parameter);
      if (parameter.type === 'choice')
        return { key, option: new Option(`${flag} <${key}>`, help).choices(Object.keys(parameter.choices)) };
      if (parameter.type === 'column') return { key, option: new Option(`${flag} <attribute>`, help) };
      if (parameter.type !== 'number') return { key, option: new Option(flag, help) };
      return { key, option: new Option(`${flag} <n>`, help).argParser(parserOf(parameter, name !== undefined)) };
    });
}

/** An owner's own messages name the parameter, which is the flag's whole name only where there is no prefix. */
function parserOf(parameter: NumberParameter, prefixed: boolean): (text: string) => number {
  return (text) => {
    const value = parameter.whole && parameter.min === 0 ? count(text) : number(text);
    if (prefixed && !allows(parameter, value)) throw new InvalidArgumentError(`It must be ${ruleOf(parameter)}.`);
    return value;
  };
}

function helpOf(parameter: Parameter): string {
  const { label, help: formHelp, flagHelp: help = formHelp } = parameter;
  const { ends, unit, min, max } = parameter.type === 'number' ? parameter : ({} as Partial<NumberParameter>);
  const text = ends
    ? `from ${min}, for ${ends[0]}, to ${max}, for ${ends[1]}`.toLowerCase()
    : (help ?? (unit ? `${label}, in ${unit}` : label));
  const usual = 'default' in parameter && parameter.default ? `; by default ${String(parameter.default)}` : '';
  return text.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase()).replace(/\.$/, '') + usual;
}
