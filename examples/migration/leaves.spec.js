import { compareComponent } from 'ngreact-islands/testing';
import { leaves } from './angularjs/leaves.js';
import { QuantityInput, RemoveButton, StockBadge } from './react/leaves.js';

const modules = [leaves.name];

describe('the port of', () => {
  it('stockBadge behaves the same', async () => {
    const differences = await compareComponent('stockBadge', StockBadge, {
      modules,
      props: [{ stock: 24 }, { stock: 9 }, { stock: 0 }],
    });
    expect(differences).toEqual([]);
  });

  it('removeButton behaves the same', async () => {
    const differences = await compareComponent(
      'removeButton',
      RemoveButton,
      {
        modules,
        props: [{ label: 'Remove Timing belt' }],
      },
    );
    expect(differences).toEqual([]);
  });

  it('quantityInput behaves the same', async () => {
    const differences = await compareComponent(
      'quantityInput',
      QuantityInput,
      {
        modules,
        props: [
          { label: 'In stock', value: 8 },
          { label: 'In stock', value: 0 },
        ],
      },
    );
    expect(differences).toEqual([]);
  });
});
