import angular from 'angular';
import uiRouter, { type StateProvider, type Transition, type UrlService } from '@uirouter/angularjs';

const find = (transition: Transition): unknown => transition.injector().get('inventory').find(transition.params().sku);

/** The states of stages 1 to 3. The edit page is the name of an AngularJS component, or a React component. */
export function routes(editPage: string | object) {
  function configure($stateProvider: StateProvider, { rules }: UrlService) {
    rules.otherwise('/parts');
    $stateProvider.state('parts', { url: '/parts', component: 'partList' }).state('parts.edit', {
      url: '/:sku',
      component: editPage as string,
      redirectTo: (transition) => (find(transition) ? undefined : 'parts'),
      resolve: { part: ['$transition$', find] },
    });
  }
  return angular.module('routes', [uiRouter]).config(['$stateProvider', '$urlServiceProvider', configure]);
}
