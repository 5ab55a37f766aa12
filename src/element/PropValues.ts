import type { Props } from '../core/props/component.js';
import { faultFrom } from '../core/errors.js';
import { ALL_PROPS, parseProperty, spellings } from './attributes.js';
import type { Definition } from './definition.js';

/** What an element's attributes and properties have set. For each prop, the last to be set wins. */
export class PropValues {
  private readonly values = new Map<string, unknown>();
  /** Text is parsed only when it is needed, since a template engine may be about to replace it. */
  private readonly unparsed = new Map<string, string>();

  constructor(
    private readonly element: Element,
    private readonly definition: Definition,
    private readonly onError: (error: unknown) => void,
  ) {}

  attributeChanged(attribute: string): void {
    this.unparsed.set(this.definition.attributes.get(attribute)!, attribute);
  }

  /** Returns whether that is a change. */
  set(name: string, value: unknown): boolean {
    const changed = this.unparsed.delete(name) || !Object.is(this.values.get(name), value);
    this.values.set(name, value);
    return changed;
  }

  /** What text that is set as a property stands for. Vue and React 19 set a template's attributes so. */
  readText(name: string, text: string): unknown {
    const parser = this.definition.parsers.get(name);
    // A page may hand back the text that the component has given it, such as half a number.
    if (!parser || text === this.values.get(name)) return text;
    try {
      return parseProperty(parser, text);
    } catch (error) {
      this.onError(faultFrom(`<${this.tag()}> ignores ${name}="${text}". Correct it`, error));
      return this.get(name);
    }
  }

  get(name: string): unknown {
    this.parse();
    const value = this.values.get(name);
    return value === undefined ? (this.values.get(ALL_PROPS) as Props | undefined)?.[name] : value;
  }

  all(): Props {
    this.parse();
    const props: Props = { ...(this.values.get(ALL_PROPS) as Props | undefined) };
    delete props.ref;
    this.values.forEach((value, name) => {
      if (value !== undefined && name !== ALL_PROPS) props[name] = value;
    });
    return props;
  }

  private tag(): string {
    return this.element.getAttribute('is') ?? this.element.localName;
  }

  private parse(): void {
    const { element, unparsed } = this;
    unparsed.forEach((changed, name) => {
      unparsed.delete(name);
      // Where one spelling was removed, another may remain.
      const attribute = element.hasAttribute(changed)
        ? changed
        : spellings(name).find((form) => element.hasAttribute(form));
      const text = attribute && element.getAttribute(attribute)!;
      try {
        this.values.set(name, text === undefined ? text : this.definition.parsers.get(name)!(text));
      } catch (error) {
        this.onError(
          faultFrom(`<${this.tag()}> ignores ${attribute}="${text}". Correct it, or set the property`, error),
        );
      }
    });
  }
}
