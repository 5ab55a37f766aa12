/** The spec of an app, the same for each runner. */
exports.describeIsland = ({ angular, React, ngReact, toElement }) => {
  const Counter = ({ count, onAdd }) =>
    React.createElement('button', { onClick: onAdd }, `${React.version} ${ngReact.useService('unit')}: ${count}`);
  angular.module('app', [ngReact.name]).component('counter', ngReact.react2angular(Counter, ['count', 'onAdd']));

  describe('an island', () => {
    beforeEach(angular.mock.module('app', { unit: 'mocked' }));

    it('shows a mocked service, calls back, and leaves with its scope', () => {
      let scope, element;
      angular.mock.inject(($compile, $rootScope) => {
        scope = Object.assign($rootScope.$new(), { count: 0, add: () => scope.$apply('count = count + 1') });
        element = $compile('<counter count="count" on-add="add"></counter>')(scope);
      });
      document.body.append(element[0]);
      scope.$digest();
      element.find('button')[0].click();
      expect(element.text()).toMatch(new RegExp(`^${process.env.REACT}\\.\\d+\\.\\d+ mocked: 1$`));
      scope.$destroy();
      expect(element.text()).toBe('');
    });

    it('has the other entries beside it', () => expect(typeof toElement).toBe('function'));
  });
};
