import { nextTask } from './console';
import { describeChildren } from './elements/children';
import { describeDocuments } from './elements/documents';
import { describeEvents } from './elements/events';
import { describeFields } from './elements/fields';
import { describeForms } from './elements/forms';
import { describeLifetime } from './elements/lifetime';
import { newTag } from './elements/newTag';
import { describeOptions } from './elements/options';
import { describeProps } from './elements/props';

export { newTag };

/**
 * What every kind of element does. `makeClass(Component, options)` returns an element class, and
 * `takeErrors()` the messages that have been reported.
 */
export function describeElement({ makeClass, takeErrors }) {
  let page;
  beforeEach(() => (page = document.body.appendChild(document.createElement('div'))));
  afterEach(() => page.remove());

  function define(Component, options = {}, tag = newTag()) {
    customElements.define(tag, makeClass(Component, options), { extends: options.extends });
    return tag;
  }

  /** Puts the HTML in the page, with `x-x` standing for the tag, and returns its first element once rendered. */
  async function show(tag, html = '<x-x></x-x>') {
    page.innerHTML = html.replaceAll('x-x', tag);
    await nextTask();
    return page.firstElementChild;
  }

  /** Hands a topic the element that each of its specs shows its HTML in. */
  const onPage = (take) => beforeEach(() => take(page));

  const kit = { makeClass, takeErrors, define, show, onPage };
  describeProps(kit);
  describeEvents(kit);
  describeChildren(kit);
  describeOptions(kit);
  describeForms(kit);
  describeFields(kit);
  describeLifetime(kit);
  describeDocuments(kit);
}
