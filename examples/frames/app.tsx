import angular from 'angular';
import ngReact, { type ReactDirective } from 'ngreact-islands';
import {
  FrameProvider,
  scatter,
  windowTransport,
} from 'ngreact-islands/frames';
import type { ThermostatProps } from './panel.js';

let popOut: Window | null = null;

// A transport joins this window to one other.
const toFrame = windowTransport(
  () => document.querySelector('iframe')!.contentWindow,
  location.origin,
);
const toPopOut = windowTransport(() => popOut, location.origin);

const StandIn = scatter<ThermostatProps>('thermostat');

function RemoteThermostat(props: ThermostatProps) {
  return [toFrame, toPopOut].map((transport, index) => (
    <FrameProvider key={index} transport={transport}>
      <StandIn {...props} />
    </FrameProvider>
  ));
}

class Page {
  room = 'Greenhouse';
  degrees = 21;

  step = (by: number) => {
    this.degrees += by;
  };
  popOut() {
    if (popOut && !popOut.closed) popOut.focus();
    else
      popOut = window.open('panel.html', '_blank', 'width=380,height=220');
  }
}

angular
  .module('app', [ngReact.name])
  .controller('Page', Page)
  .directive('remoteThermostat', [
    'reactDirective',
    (reactDirective: ReactDirective) =>
      reactDirective(RemoteThermostat, ['room', 'degrees', 'onStep']),
  ]);
