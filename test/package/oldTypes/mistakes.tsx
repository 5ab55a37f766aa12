// Each mistake stands under its correct twin, so that it is the mistake that the compiler refuses.
import * as React from 'react';
import { angular2react } from 'angular2react';
import { ReactDirective } from 'ngreact';
import { react2angular } from 'react2angular';
import { useService } from 'ngreact-islands';
import { defineElement } from 'ngreact-islands/element';
import { scatter } from 'ngreact-islands/frames';
import { openInspector } from 'ngreact-islands/inspector';
import { Portal } from 'ngreact-islands/portal';
import { remoteComponent } from 'ngreact-islands/remote';
import remoteModule from 'ngreact-islands/remote/angularjs';

declare const reactDirective: ReactDirective;
type Named = { name: string };
const Hello = ({ name }: Named) => <b>{name}</b>;
class Classic extends React.Component<Named> {}

reactDirective(Hello, ['name', ['name', { binding: '@' }]], null, { name: 'Io' });
// @ts-expect-error A misspelt name.
reactDirective(Hello, ['nmae']);
// @ts-expect-error A misspelt name with options.
reactDirective(Hello, [['nmae', {}]]);
// @ts-expect-error A misspelt injected prop.
reactDirective(Hello, null, null, { nmae: 'Io' });

react2angular(Classic, ['name'], ['$http']);
// @ts-expect-error A misspelt binding of a class.
react2angular(Classic, ['nmae']);
react2angular(React.memo(Hello), ['name']);
// @ts-expect-error A misspelt binding under memo.
react2angular(React.memo(Hello), ['nmae']);

useService('$http').get('/parts');
// @ts-expect-error A misspelt method.
useService('$http').gte('/parts');

defineElement('x-hello', Hello, { props: { name: 'string' } });
defineElement('x-hello', React.memo(Hello), { props: ['name'] });
// @ts-expect-error A misspelt attribute.
defineElement('x-hello', Hello, { props: { nmae: 'string' } });

openInspector({ size: 'mini' });
// @ts-expect-error An unknown size.
openInspector({ size: 'tiny' });

export const moduleName: string = remoteModule.name;

const Legacy = angular2react<Named>('legacy');
const Remote = remoteComponent<Named>({ url: '/hello.js' });
const Scattered = scatter<Named>('hello');

export const right = [<Legacy name="Io" />, <Remote name="Io" />, <Scattered name="Io" />, <Portal to="menu" />];
export const wrong = [
  // @ts-expect-error A misspelt prop.
  <Legacy nmae="Io" />,
  // @ts-expect-error A misspelt prop.
  <Remote nmae="Io" />,
  // @ts-expect-error A misspelt prop.
  <Scattered nmae="Io" />,
  // @ts-expect-error A misspelt prop.
  <Portal ot="menu" />,
];
