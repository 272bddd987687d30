import type { ForceModel } from '../../core/layout/options';

export interface Parameter {
  key: keyof ForceModel;
  symbol: string;
  title: string;
  effect: string;
  /** The slider's ends. A typed value may lie outside them. */
  min: number;
  max: number;
  logarithmic: boolean;
}

export const PARAMETERS: readonly Parameter[] = [
  {
    key: 'alpha',
    symbol: 'α',
    title: 'Edge pull',
    effect: 'Higher makes every edge shorter.',
    min: 0.001,
    max: 1,
    logarithmic: true,
  },
  {
    key: 'beta',
    symbol: 'β',
    title: 'Close pull',
    effect: 'Higher packs neighbours tighter.',
    min: 0,
    max: 20,
    logarithmic: false,
  },
  {
    key: 'gamma',
    symbol: 'γ',
    title: 'Push falloff',
    effect: 'Higher pushes only the nearest apart.',
    min: 1.1,
    max: 10,
    logarithmic: true,
  },
];

/** Where a value lies on its slider, from 0 to 1. */
export function shareOf({ min, max, logarithmic }: Parameter, value: number): number {
  const share = logarithmic ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
  return Math.min(1, Math.max(0, share));
}

export function valueAtShare({ min, max, logarithmic }: Parameter, share: number): number {
  return Number((logarithmic ? min * (max / min) ** share : min + (max - min) * share).toPrecision(3));
}
