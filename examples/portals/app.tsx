import angular from 'angular';
import { Portal } from 'ngreact-islands/portal';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';

const AISLES = {
  Fruit: ['Apples', 'Figs', 'Limes'],
  Bakery: ['Bagels', 'Rye bread', 'Scones'],
};

function Shop() {
  // Above the portals, whose content unmounts when a target goes.
  const [basket, setBasket] = useState<string[]>([]);
  return (
    <>
      {Object.entries(AISLES).map(([aisle, products]) => (
        <Portal key={aisle} to={`aisle-${aisle}`}>
          <ul className="react" aria-label={aisle}>
            {products.map((product) => (
              <li key={product}>
                <span>{product}</span>
                <b>{basket.filter((item) => item === product).length}</b>
                <button
                  aria-label={`Add ${product}`}
                  onClick={() => setBasket([...basket, product])}
                >
                  Add
                </button>
              </li>
            ))}
          </ul>
        </Portal>
      ))}
      <Portal to="basket" showInReact>
        <div className="react basket">
          <output>{basket.length}</output>
          <small>in the basket</small>
          <button disabled={!basket.length} onClick={() => setBasket([])}>
            Empty
          </button>
        </div>
      </Portal>
    </>
  );
}

// The AngularJS side knows nothing of React.
angular.module('app', []);

createRoot(document.getElementById('react-app')!).render(<Shop />);
