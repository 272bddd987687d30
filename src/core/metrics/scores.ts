export const METRIC_NAMES = ['stress', 'np1', 'np2', 'crosslessness', 'minAngle'] as const;

export type MetricName = (typeof METRIC_NAMES)[number];

export interface Score {
  value: number;
  /** Present when the value is estimated from a sample. */
  standardError?: number;
}

export type Scores = Record<MetricName, Score>;
