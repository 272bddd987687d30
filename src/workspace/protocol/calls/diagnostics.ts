import * as v from 'valibot';
import type { Examination } from '../../../core/layout/examination';

export const DIAGNOSTIC_INPUTS = {
  /** Tries and times every backend, those that have crashed too. With `compile`, one that needs it is compiled first. */
  diagnose: v.object({ compile: v.boolean() }),
};

export interface DiagnosticResults {
  diagnose: Examination;
}
