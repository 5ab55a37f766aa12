// Where nothing lists an island's props, `aria-label="page.label"` is a prop, and `aria-label="Due date"` is the element's own.
import type { Site } from './Site.js';

/** HTML's text attributes that an element has no string property for. */
const TEXT_ATTRIBUTE = /^(aria-|data-|(role|part|accesskey|item(id|prop|ref|type))$)/;

/** A quote, a bracket, `::` or `!`, or a variable and then a member, a call or an operator. Prose starts otherwise. */
const STARTS_AS_CODE = /^\s*(['"([{!]|::|[a-z$_][\w$]+(\.+[a-zA-Z$_]|[([]|\s*([+|?=<>]|&&)))/;

/** Whether HTML gives the attribute a meaning on this element. A `title` is nearly always meant for the component. */
export function isHtmlAttribute({ attrs, container }: Site, key: string): boolean {
  const name = (attrs.$attr as Record<string, string>)[key] ?? key;
  if (name === 'title') return false;
  return TEXT_ATTRIBUTE.test(name) || typeof Reflect.get(container, name) === 'string';
}

/** Whether the text is no expression, nor a mistyped one. */
export function isPlainText({ app }: Site, text: string): boolean {
  if (STARTS_AS_CODE.test(text)) return false;
  try {
    app.parse(text);
    return false;
  } catch {
    return true;
  }
}
