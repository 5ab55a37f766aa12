export interface Difference {
  /** What differs, without the values. */
  topic: string;
  text: string;
}
