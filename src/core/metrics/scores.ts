export const METRIC_NAMES = ['stress', 'np1', 'np2', 'crosslessness', 'minAngle'] as const;

export type MetricName = (typeof METRIC_NAMES)[number];

export interface Estimate {
  value: number;
  /** Present when the value is estimated from a sample. */
  standardError?: number;
}

/** By the paper's definition, which gives full marks for whatever it cannot judge. */
export interface Score extends Estimate {
  /** The figure without those free marks, where it differs. It is `null` when nothing is left to judge. */
  adjusted?: Estimate | null;
}

export type Scores = Record<MetricName, Score>;

export const NOT_DEFINED = 'not defined';
/** Two figures that differ by less than this differ only by rounding. */
const ROUNDING = 1e-12;

export function scoreFrom(paper: Estimate, adjusted: Estimate | null): Score {
  return adjusted && Math.abs(adjusted.value - paper.value) < ROUNDING ? paper : { ...paper, adjusted };
}

/** The figure to show to people. */
export function adjustedOf({ adjusted, ...paper }: Score): Estimate | null {
  return adjusted === undefined ? paper : adjusted;
}

export function scoreText(score: Score, decimals: number): string {
  return adjustedOf(score)?.value.toFixed(decimals) ?? NOT_DEFINED;
}

/** Spells out every adjusted figure, so that stored scores can be told from those stored without any. */
export function withAllAdjusted(scores: Scores): Scores {
  const entries = METRIC_NAMES.map((name) => [name, { ...scores[name], adjusted: adjustedOf(scores[name]) }]);
  return Object.fromEntries(entries) as Scores;
}

/** Stored scores for which this is false may flatter, and have to be measured again. */
export function hasAllAdjusted(scores: Scores): boolean {
  return METRIC_NAMES.every((name) => {
    const { adjusted } = scores[name];
    return adjusted === null || Number.isFinite(adjusted?.value);
  });
}
