// Runs a generated app on one bridge, and writes down what the app could observe.
import angular from 'angular';
import { LEGACY_ROOT } from './bridges';
import { createApp } from './createApp';
import { COMMANDS } from './model';
import { trackActivity } from './quiet';
import { scopeAround } from './template';

const emptyJournal = () => ({
  life: [],
  entering: [],
  errors: [],
  renderedInHandler: false,
  callers: [],
  passes: 0,
  digests: [],
});

const EVENTS = {
  click: () => new MouseEvent('click', { bubbles: true }),
  mousemove: () => new MouseEvent('mousemove', { bubbles: true }),
  wheel: () => new WheelEvent('wheel', { bubbles: true }),
  // React drops a key event that names no key.
  keydown: () => new KeyboardEvent('keydown', { bubbles: true, key: 'Escape' }),
};

function perform({ type, target, steps }, element, scope) {
  const change = () => steps.forEach((step) => COMMANDS[step](scope.model));
  if (type === '$apply') return scope.$apply(change);
  const islands = element.querySelectorAll('p');
  const island = islands[target % islands.length];
  if (!island) return;
  if (type === '$digest') {
    change();
    return scopeAround(island).$digest();
  }
  const control = island.querySelector(type === 'focus' || type === 'keydown' ? 'input' : 'button');
  if (control.matches('input')) control.focus();
  if (type !== 'focus') control.dispatchEvent(Object.assign(EVENTS[type](), { steps }));
}

const look = (element, scope) => ({
  model: scope.print(),
  view: element.querySelector('output').textContent,
  islands: [...element.querySelectorAll('p')].map((island) => island.firstChild.textContent),
  focus: document.activeElement.closest('[data-island]')?.dataset.island ?? null,
});

async function collectingErrors(journal, task) {
  const { error, warn } = console;
  console.error = console.warn = (text) => LEGACY_ROOT.test(text) || journal.errors.push(String(text));
  const onError = (event) => journal.errors.push(event.message);
  addEventListener('error', onError);
  try {
    await jasmine.spyOnGlobalErrorsAsync(task);
  } finally {
    removeEventListener('error', onError);
    Object.assign(console, { error, warn });
  }
}

async function tearDown(scope, element, quiet) {
  try {
    // ngReact's clean-ups start a digest, which must not remove scopes in the middle of the `$destroy`.
    scope?.$digest();
    scope?.$destroy();
  } finally {
    angular.element(element).remove();
    await quiet();
  }
}

/** Returns one observation for the bootstrap, and one for each action. */
export async function observe(app, actions, bridge) {
  const journal = emptyJournal();
  const { module, element } = createApp(app, bridge, journal);
  const quiet = trackActivity(module);
  const observations = [];
  let scope;

  async function record(task) {
    task();
    const returned = look(element, scope);
    await Promise.resolve();
    const nextMicrotask = look(element, scope);
    await quiet();
    observations.push({ ...journal, returned, nextMicrotask, quiet: look(element, scope) });
    Object.assign(journal, emptyJournal());
  }

  document.body.append(element);
  await collectingErrors(journal, async () => {
    try {
      await record(() => (scope = angular.bootstrap(element, [module.name], { strictDi: true }).get('$rootScope')));
      for (const action of actions) await record(() => perform(action, element, scope));
    } finally {
      await tearDown(scope, element, quiet);
    }
  });
  return observations;
}
