// The HTML of a generated app.
import angular from 'angular';

export const islandName = (index) => 'abc'[index];

function islandElement({ api, islands }, index, id, attributes) {
  const name = islandName(index);
  const props = Object.entries({
    id,
    count: 'model.count',
    broken: 'model.broken',
    send: 'send',
    service: `services.${name}`,
  });
  const depth = `watch-depth="${islands[index].depth}"`;
  if (api === 'react-component') {
    const literal = props.map(([prop, expression]) => `${prop}: ${expression}`).join(', ');
    return `<react-component ${attributes} ${depth} name="${name}" props="{ ${literal} }"></react-component>`;
  }
  const bindings = props.map(([prop, expression]) => `${prop}="${expression}"`).join(' ');
  return `<${name}-island ${attributes} ${api === 'reactDirective' ? depth : ''} ${bindings}></${name}-island>`;
}

export const isNested = (app, index) => index > 0 && !!app.islands[index]?.nested;

function place(app, index) {
  const island = app.islands[index];
  const element = (suffix, directive) => {
    const id = `'${islandName(index)}' + ${suffix}${isNested(app, index) ? " + '-' + outer" : ''}`;
    const attributes = `class="animated" ${directive}`;
    return island.wrapped
      ? `<div ${attributes}>${islandElement(app, index, id, '')}</div>`
      : islandElement(app, index, id, attributes);
  };
  const page = (number) => element(number, `ng-switch-when="${number}"`);

  switch (island.place) {
    case 'ng-if':
      return element("''", 'ng-if="model.shown"');
    case 'ng-switch':
      return `<div ng-switch="model.page">${page(0)}${page(1)}</div>`;
    case 'ng-repeat':
      return element('row', 'ng-repeat="row in model.rows"');
    default:
      return element("''", '');
  }
}

/** What the island at this index links inside itself, if anything. */
export const innerTemplate = (app, index) => isNested(app, index + 1) && `<div>${place(app, index + 1)}</div>`;

/**
 * The `<output>` shows the whole model, so a view that is left behind shows in the DOM. The section keeps it out of
 * every scope that has an island.
 */
export function createTemplate(app) {
  const islands = app.islands.map((_island, index) => (isNested(app, index) ? '' : place(app, index)));
  return `<section ng-controller="Section">${islands.join('')}</section><output>{{ print() }}</output>`;
}

/** The scope on which the island around this node has its props: a row's, say, or the section's. */
export const scopeAround = (node) => angular.element(node.closest('.animated')).scope();
