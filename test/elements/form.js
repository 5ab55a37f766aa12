import { defineElement } from 'ngreact-islands/element';

export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

window.log = [];

/** What has been logged since the last call. */
window.heard = () => nextTask().then(() => window.log.splice(0));

/** Shows a form with `<x-field name="q">`, and logs what the form hears. `root` is where the component renders. */
export async function showForm(Component, options, { attributes = '', rest = '<button id="go">Go</button>' }) {
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (init) {
    return (window.root = attachShadow.call(this, init));
  };
  defineElement('x-field', Component, { formAssociated: true, ...options });
  document.body.innerHTML = `<form id="form"><fieldset id="fieldset"><label for="field">Label</label>
    <x-field id="field" name="q" ${attributes}></x-field></fieldset>${rest}</form>`;
  const { form, field } = window;
  window.root ??= field;
  for (const type of ['input', 'change'])
    form.addEventListener(type, ({ target }) =>
      window.log.push(`${type} ${target.name}=${JSON.stringify(target.value)}`),
    );
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    window.log.push(`submit ${event.submitter?.id ?? 'alone'}`);
  });
  await nextTask();
}
