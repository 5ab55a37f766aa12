import angular, { type auto, type IServiceProvider } from 'angular';
import type { Injector } from '../../angularjs/App.js';
import type { Callback } from '../../core/props/component.js';
import type { Network } from '../record/Network.js';
import type { Recorder } from '../record/Recorder.js';

interface Surroundings {
  modules: readonly unknown[];
  services: Record<string, unknown>;
  root: Element;
  network: Network;
  recorder: Recorder;
}

/** The private `$browser` service, through which `$location` reaches the address bar. */
interface Browser {
  url(url?: string, replace?: boolean, state?: unknown): unknown;
  state(): unknown;
  baseHref(): string;
  onUrlChange(): void;
  $$checkUrlChange(): void;
}

/** Gives the side an address bar of its own. It starts at the page's address, against which links are resolved. */
function keepAddress(browser: Browser): Browser {
  let address = { url: window.location.href.split('#')[0], state: null as unknown };
  const base = browser.baseHref() || '/';
  return Object.assign(browser, {
    url: (url?: string, _?: boolean, state: unknown = null) =>
      url ? ((address = { url, state }), browser) : address.url,
    state: () => address.state,
    baseHref: () => base,
    onUrlChange() {},
    $$checkUrlChange() {},
  });
}

/** AngularJS 1.5 numbers a function that it loads, and in the next injector skips another that gets that number. */
const afresh = (module: unknown): unknown =>
  typeof module === 'string' ? module : ['$injector', (providers: Injector) => providers.invoke(module as Callback)];

/** Starts the modules, cut off from the server and the address bar. */
export function createInjector({ modules, services, root, network, recorder }: Surroundings): Injector {
  const noteTemplates = (request: Callback): Callback =>
    new Proxy(request, {
      apply(target, self, args) {
        network.templates.add(String(args[0]));
        return Reflect.apply(target, self, args);
      },
    });

  // ngMock puts timers in their place that only a `flush` would run.
  const timekeepers = new Map<string, IServiceProvider>();

  const before = (provide: auto.IProvideService, providers: Injector): void => {
    for (const name of ['$browser', '$interval']) timekeepers.set(name, providers.get(`${name}Provider`));
    // The modules' own config blocks may need these.
    provide.value('$rootElement', angular.element(root));
    for (const [name, service] of Object.entries(services)) {
      provide.value(name, service);
      provide.constant(name, service);
    }
  };

  // A constant wins over whatever the modules have registered under its name.
  const after = (provide: auto.IProvideService): void => {
    const ours = {
      $rootElement: angular.element(root),
      $httpBackend: network.backend,
      $exceptionHandler: (error: unknown) => recorder.noteError(error),
    };
    for (const [name, service] of Object.entries({ ...services, ...ours })) provide.constant(name, service);
    timekeepers.forEach((provider, name) => provide.provider(name, provider));
    provide.decorator('$browser', ['$delegate', keepAddress]);
    provide.decorator('$templateRequest', ['$delegate', noteTemplates]);
  };

  const own = [...new Set(modules)].map(afresh);
  return angular.injector(['ng', ['$provide', '$injector', before], ...own, ['$provide', after]] as string[]);
}
