import angular, { type IFilterService, type IScope } from 'angular';
import ngReact, { type ReactDirective } from 'ngreact-islands';
import { Cart, TEAS, type Tea } from './cart.js';

interface MenuProps {
  symbol: string;
  $filter: IFilterService;
  onAdd(tea: Tea): void;
}

// One way: take what you need as injected props.
function TeaMenu({ symbol, $filter, onAdd }: MenuProps) {
  return (
    <section className="react row" aria-label="Menu">
      {$filter('orderBy')(TEAS, 'price').map((tea) => (
        <button key={tea.name} onClick={() => onAdd(tea)}>
          {tea.name} {$filter('currency')(tea.price, symbol)}
        </button>
      ))}
    </section>
  );
}

function teaMenu(
  reactDirective: ReactDirective,
  $filter: IFilterService,
  $rootScope: IScope,
  cart: Cart,
) {
  // Injected props pass as they are, so this one applies.
  const onAdd = (tea: Tea) => $rootScope.$apply(() => cart.add(tea));
  return reactDirective(TeaMenu, ['symbol'], {}, { $filter, onAdd });
}

// Another: make the component in a factory.
function createReceipt($filter: IFilterService) {
  const currency = $filter('currency');
  return function Receipt(props: { items: Tea[]; symbol: string }) {
    return (
      <section className="react" aria-label="Receipt">
        {props.items.length === 0 && <small>The cart is empty.</small>}
        {props.items.map(({ name, price }, index) => (
          <p key={index}>
            {$filter('uppercase')(name)}{' '}
            <small>{currency(price, props.symbol)}</small>
          </p>
        ))}
      </section>
    );
  };
}

class Page {
  static $inject = ['cart'];
  symbol = '$';
  constructor(readonly cart: Cart) {}
}

angular
  .module('app', [ngReact.name])
  .service('cart', Cart)
  .controller('Page', Page)
  .factory('Receipt', ['$filter', createReceipt])
  .directive('teaMenu', [
    'reactDirective',
    '$filter',
    '$rootScope',
    'cart',
    teaMenu,
  ]);
