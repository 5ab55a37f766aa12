import angular from 'angular';
import ngReact, { type ReactDirective } from 'ngreact-islands';

function Hello({ name, via }: { name: string; via: string }) {
  return (
    <section className="react">
      <h2>Hello, {name || 'stranger'}!</h2>
      <small>
        Placed by <code>{via}</code>
      </small>
    </section>
  );
}

class Page {
  name = 'world';
}

angular
  .module('app', [ngReact.name])
  .controller('Page', Page)
  // <react-component name="Hello"> looks here.
  .value('Hello', Hello)
  // This defines <say-hello>.
  .directive('sayHello', [
    'reactDirective',
    (reactDirective: ReactDirective) =>
      reactDirective(Hello, ['name', 'via']),
  ]);
