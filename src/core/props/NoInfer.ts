/** Keeps a parameter from widening `T`. TypeScript has its own only from 5.4, and our types serve 3.9. */
export type NoInfer<T> = [T][T extends unknown ? 0 : never];
