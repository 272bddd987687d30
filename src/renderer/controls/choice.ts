export interface Choice<T> {
  value: T;
  label: string;
  /** Choices of one group are listed under its name. */
  group?: string;
  disabled?: boolean;
}
