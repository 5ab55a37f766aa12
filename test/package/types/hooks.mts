import { useApply, useFilter, useService, useWatch } from 'ngreact-islands';

declare module 'ngreact-islands' {
  interface Services {
    cart: { total: number };
  }
}

export const total: number = useService('cart').total;
export const length: number = useWatch(() => 'text').length;
export const doubled: number = useApply((n: number) => n * 2)(1);
useService('$http').get('/parts');
useService('reactDialog')
  .open(() => null)
  .dismiss();
export const price: string = useFilter('currency', 5);
export const sorted: number[] = useFilter<number[]>('orderBy', [2, 1]);

// @ts-expect-error The augmented type is used.
export const misspelt: unknown = useService('cart').totl;
// @ts-expect-error A service that nobody has typed is `unknown`, not `any`.
useService('other').load();
// @ts-expect-error The arguments are kept.
useApply((n: number) => n)('1');
