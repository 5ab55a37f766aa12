export interface Tea {
  name: string;
  price: number;
}

export const TEAS: Tea[] = [
  { name: 'Sencha', price: 6.5 },
  { name: 'Assam', price: 4.25 },
  { name: 'Oolong', price: 9 },
];

/** A plain AngularJS service. It knows nothing of React. */
export class Cart {
  items: Tea[] = [];

  add(tea: Tea) {
    this.items.push(tea);
  }
  clear() {
    this.items = [];
  }
  total() {
    return this.items.reduce((sum, tea) => sum + tea.price, 0);
  }
}
