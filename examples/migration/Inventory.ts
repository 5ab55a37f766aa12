import type { IPromise } from 'angular';

export interface Part {
  sku: string;
  name: string;
  stock: number;
  price: number;
  /** How many were used in each of the last weeks. */
  usage: number[];
}

const part = (
  sku: string,
  name: string,
  stock: number,
  price: number,
  usage: number[],
): Part => ({ sku, name, stock, price, usage });

export const LOW_STOCK = 10;

/** A service that shows a dialog, and gives the answer. */
export type Ask = (question: string) => IPromise<boolean>;

/** An AngularJS service that changes its data in place, at every stage. */
export class Inventory {
  static $inject = ['ask'];
  constructor(private readonly ask: Ask) {}

  withTax = false;
  parts = [
    part('BR-608', 'Ball bearing', 120, 1.5, [14, 22, 18, 30, 26, 34]),
    part('BT-200', 'Timing belt', 8, 6, [3, 5, 2, 6, 9, 7]),
    part('MT-017', 'Stepper motor', 24, 14, [6, 4, 8, 5, 3, 4]),
    part('PL-020', 'Belt pulley', 46, 2.5, [8, 12, 7, 9, 15, 11]),
    part('SW-003', 'Limit switch', 5, 1, [10, 9, 13, 16, 12, 19]),
  ];

  find(sku: string) {
    return this.parts.find((part) => part.sku === sku);
  }
  search(query = '') {
    return this.parts.filter(({ sku, name }) =>
      `${sku} ${name}`.toLowerCase().includes(query.toLowerCase()),
    );
  }
  update(sku: string, { name, stock }: Pick<Part, 'name' | 'stock'>) {
    Object.assign(this.find(sku)!, { name, stock });
  }
  remove(sku: string) {
    const index = this.parts.findIndex((part) => part.sku === sku);
    // A row can still be clicked while it leaves.
    if (index >= 0) this.parts.splice(index, 1);
  }
  restock() {
    this.ask('Order 20 more of each part that is low?').then((isYes) => {
      for (const part of this.parts)
        if (isYes && part.stock < LOW_STOCK) part.stock += 20;
    });
  }
  taxFactor() {
    return this.withTax ? 1.2 : 1;
  }
}

export const stockValue = (parts: Part[]) =>
  parts.reduce((sum, { stock, price }) => sum + stock * price, 0);
