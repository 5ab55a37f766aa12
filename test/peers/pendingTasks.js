const angular = require('angular');
const React = require('react');
const { useService } = require('ngreact-islands');

describe('a mount', () => {
  it('leaves no task pending, also where it starts a promise', () => {
    function Loader() {
      const $q = useService('$q');
      const [text, setText] = React.useState('loading');
      React.useLayoutEffect(() => void $q.when('loaded').then(setText), []);
      return text;
    }
    const injector = angular.injector(['ng', 'ngMock', 'react']);
    const scope = Object.assign(injector.get('$rootScope'), { Loader });
    const element = injector.get('$compile')('<react-component component="Loader"></react-component>')(scope);
    scope.$digest();
    expect(element.text()).toBe('loaded');
    expect(() => injector.get('$timeout').verifyNoPendingTasks()).not.toThrow();
    scope.$destroy();
  });
});
