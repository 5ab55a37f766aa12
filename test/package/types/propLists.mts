import { forwardRef, lazy, memo } from 'react';
import { angular2react, react2angular, type ReactDirective } from 'ngreact-islands';

declare const reactDirective: ReactDirective;
const Hello = ({ name }: { name: string; onWave?: () => void }) => name;
const Forwarded = forwardRef<HTMLElement, { name: string }>(() => null);

reactDirective(
  Hello,
  ['name', ['onWave', { binding: '&', watchDepth: 'one-time' }]],
  { restrict: 'A' },
  { name: 'Io' },
);
reactDirective(memo(Hello), ['name']);
reactDirective(Forwarded, ['name']);
reactDirective(
  lazy(async () => ({ default: Hello })),
  ['name'],
);
reactDirective('ByName', ['anything']);
react2angular(Hello, ['name'], ['$http'], { transclude: true });

// @ts-expect-error A misspelt name.
reactDirective(Hello, ['nmae']);
// @ts-expect-error A misspelt name with options.
reactDirective(Hello, [['nmae', {}]]);
// @ts-expect-error A misspelt name under memo.
reactDirective(memo(Hello), ['nmae']);
// @ts-expect-error A misspelt name under forwardRef.
reactDirective(Forwarded, ['nmae']);
// @ts-expect-error A misspelt injected prop.
reactDirective(Hello, null, null, { nmae: 'Io' });
// @ts-expect-error A misspelt model prop.
reactDirective(Hello, null, { modelProps: { value: 'nmae' } });
// @ts-expect-error An unknown depth.
reactDirective(Hello, [['name', { watchDepth: 'deep' }]]);
// @ts-expect-error A misspelt binding.
react2angular(Hello, ['nmae']);
// @ts-expect-error A prop of the wrong type.
angular2react<{ count: number }>('stepper')({ count: '1' });
