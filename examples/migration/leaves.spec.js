import { compareComponent } from 'ngreact-islands/testing';
import { leaves } from './angularjs/leaves.js';
import { QuantityInput, RemoveButton, StockBadge } from './react/leaves.js';

const compare = (name, Port, props) =>
  compareComponent(name, Port, { modules: [leaves.name], props });

describe('the port of', () => {
  it('stockBadge behaves the same', async () => {
    const props = [{ stock: 24 }, { stock: 0 }];
    expect(await compare('stockBadge', StockBadge, props)).toEqual([]);
  });

  it('removeButton behaves the same', async () => {
    const props = [{ label: 'Remove Timing belt' }];
    expect(await compare('removeButton', RemoveButton, props)).toEqual([]);
  });

  // A field has many paths to try, so this may take seconds.
  it('quantityInput behaves the same', async () => {
    const props = [{ label: 'In stock', ngModel: 0 }];
    const found = await compare('quantityInput', QuantityInput, props);
    expect(found).toEqual([]);
  }, 50_000);
});
