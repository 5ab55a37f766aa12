// The HTML of a generated app.

const ELEMENTS = {
  'react-component': (name, id, attributes) =>
    `<react-component ${attributes} name="${name}" props="{ id: ${id}, count: model.count, send: send }"></react-component>`,
  reactDirective: customElement,
  react2angular: customElement,
};

function customElement(name, id, attributes) {
  return `<${name}-island ${attributes} id="${id}" count="model.count" send="send"></${name}-island>`;
}

function place(api, island, name) {
  const element = (id, directive) => {
    const attributes = `class="animated" ${directive}`;
    return island.wrapped
      ? `<div ${attributes}>${ELEMENTS[api](name, id, '')}</div>`
      : ELEMENTS[api](name, id, attributes);
  };
  const page = (number) => element(`'${name}${number}'`, `ng-switch-when="${number}"`);

  switch (island.place) {
    case 'ng-if':
      return element(`'${name}'`, 'ng-if="model.shown"');
    case 'ng-switch':
      return `<div ng-switch="model.page">${page(0)}${page(1)}</div>`;
    case 'ng-repeat':
      return element(`'${name}' + row`, 'ng-repeat="row in model.rows"');
    default:
      return element(`'${name}'`, '');
  }
}

export const islandName = (index) => 'abc'[index];

/** The `<output>` shows the whole model, so a view that is left behind shows in the DOM. */
export const createTemplate = ({ api, islands }) =>
  `${islands.map((island, index) => place(api, island, islandName(index))).join('')}<output>{{ print() }}</output>`;
