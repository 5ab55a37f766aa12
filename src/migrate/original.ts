// The way back: an element that has been linked with the port can be compiled again with the original alone.
import angular, {
  type IAttributes,
  type ICompileService,
  type IDirective,
  type ITemplateLinkingFunction,
} from 'angular';
import { dashed } from '../core/props/names.js';
import { createProbe } from './outerTransclude.js';

/** An element as its template has it, before anything is interpolated or transcluded. */
export interface Source {
  attributes: Attr[];
  content: Node[];
}

/** Below every real directive, so that `maxPriority` picks the original and none that the element has already. */
const LOWEST = Number.MIN_SAFE_INTEGER;

const sources = new WeakMap<IAttributes, Source>();

export const sourceOf = (templateAttrs: IAttributes): Source => sources.get(templateAttrs)!;

export const originalName = (name: string): string => `reactOriginalOf${name}`;

/** Whether a registration is more than a list of bindings. */
export const hasCode = ({ template, templateUrl, compile }: IDirective): boolean =>
  !!(template || templateUrl || compile);

/** The original as an attribute. It keeps its own name, by which children require its controller. */
export const originalDirective = (original: IDirective): IDirective =>
  Object.assign(Object.create(original), { restrict: 'A', priority: LOWEST, replace: false });

/** Runs just before the port's directive, whose own `compile` comes after transclusion has taken the content. */
export const sourceKeeper = ({ restrict, priority, transclude }: IDirective): IDirective => ({
  restrict,
  priority: priority! + 0.5,
  compile(element, attrs) {
    const copies = <Kind extends Node>(nodes: ArrayLike<Kind>): Kind[] =>
      Array.from(nodes, (node) => node.cloneNode(true) as Kind);
    const { attributes = [], childNodes } = element[0];
    // Interpolating these two again would undo what `ng-class` and `ng-show` have done.
    sources.set(attrs, {
      attributes: copies(attributes).filter(({ name }) => !/^(.*ng.attr.)?(class|style)$/.test(name)),
      content: copies(childNodes),
    });
    if (transclude) element[0].append(createProbe());
  },
});

function swapAttributes(element: Element, attributes: Attr[]): Attr[] {
  const old = [...element.attributes].map((attribute) => element.removeAttributeNode(attribute));
  for (const attribute of attributes) element.setAttributeNode(attribute.cloneNode() as Attr);
  return old;
}

/** Compiles the original on the element itself, which `ng-if`, `ng-repeat` and `ng-model` hold on to. */
export function compileOriginal(
  $compile: ICompileService,
  name: string,
  element: Element,
  source: Source,
): ITemplateLinkingFunction {
  angular.element(element).empty();
  element.append(...source.content.map((node) => node.cloneNode(true)));
  // The live attributes hold users' text, which must not be compiled.
  const live = swapAttributes(element, [...source.attributes, document.createAttribute(dashed(originalName(name)))]);
  try {
    return $compile(angular.element(element), undefined, LOWEST + 1);
  } finally {
    swapAttributes(element, live);
  }
}
