import type { ForceModel } from '../../core/layout/options';

export interface ForceSlider {
  key: keyof ForceModel;
  symbol: string;
  title: string;
  effect: string;
  /** The slider's ends. A typed value may lie outside them. */
  min: number;
  max: number;
  /** The slider is logarithmic in the value plus this. */
  shift: number;
}

export const FORCE_SLIDERS: readonly ForceSlider[] = [
  {
    key: 'alpha',
    symbol: 'α',
    title: 'Edge pull',
    effect: 'Higher makes every edge shorter.',
    min: 0.001,
    max: 1,
    shift: 0,
  },
  {
    key: 'beta',
    symbol: 'β',
    title: 'Close pull',
    effect: 'Higher packs neighbours tighter.',
    min: 0,
    max: 2000,
    shift: 1,
  },
  {
    key: 'gamma',
    symbol: 'γ',
    title: 'Push falloff',
    effect: 'Higher pushes only the nearest apart.',
    min: 1.1,
    max: 10,
    shift: 0,
  },
];

/** Where a value lies on its slider, from 0 to 1. */
export function shareOf({ min, max, shift }: ForceSlider, value: number): number {
  const share = Math.log((value + shift) / (min + shift)) / Math.log((max + shift) / (min + shift));
  return Math.min(1, Math.max(0, share));
}

export function valueAtShare({ min, max, shift }: ForceSlider, share: number): number {
  return Number(((min + shift) * ((max + shift) / (min + shift)) ** share - shift).toPrecision(3));
}
