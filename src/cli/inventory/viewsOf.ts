import type { Value } from '../project/Value.js';
import { isComponent } from './isComponent.js';
import { controllerOf, NO_LOGIC } from './logic.js';
import { Merged } from './Merged.js';
import type { View } from './PageDefinition.js';
import { alternativesOf, templateSources } from './templateSources.js';

const TEMPLATE_KEYS = ['template', 'templateUrl', 'templateProvider'];

/** The keys by which a route or a modal says what it shows. */
export const VIEW_KEYS = [...TEMPLATE_KEYS, 'component', 'componentProvider', 'views'];

export const UNREAD: View = { templates: [], isUnread: true };

/** Whether nothing is known of what a view shows. */
export const isBlank = ({ isUnread, templates }: View): boolean => !!isUnread || templates.includes('unknown');

/** AngularJS names a component by text. What is neither that nor plainly React's is unread. */
function componentView(given: Value): View {
  if (given.text) return { templates: [], component: given.text };
  return isComponent(given) ? { templates: [], isReact: true } : UNREAD;
}

function ownViews(options: Merged): View[] {
  if (options.isReactRoute) return [{ templates: [], isReact: true }];
  const [component, provider] = [options.field('component'), options.field('componentProvider')];
  const [withTemplate, withController] = [options.partWith(...TEMPLATE_KEYS), options.partWith('controller')];
  const controller = options.field('controllerProvider')
    ? { logic: NO_LOGIC }
    : withController && controllerOf(withController);
  const views = component
    ? [componentView(component)]
    : provider
      ? alternativesOf(provider).map(componentView)
      : withTemplate
        ? [{ templates: templateSources(withTemplate) }]
        : [];
  return views.map((view) => ({ ...view, controller }));
}

function namedView(given: Value): View[] {
  const options = new Merged(given);
  const views = ownViews(options);
  return views.length === 0 && options.isOpen ? [componentView(given)] : views;
}

/** What a route or a modal shows. Nothing, if it has no key for that. */
export function viewsOf(options: Merged): View[] {
  const views = options.field('views');
  if (!views) return ownViews(options);
  const { parts, isOpen } = new Merged(views);
  // By members, and not by keys, since the name of a view is often computed.
  const given = parts.flatMap((part) =>
    (part.node?.type === 'ObjectExpression' ? part.node.properties : []).flatMap((member) =>
      member.type === 'ObjectProperty' ? part.at(member.value) : [],
    ),
  );
  return [...given.flatMap(namedView), ...(isOpen || (given.length === 0 && !views.keys) ? [UNREAD] : [])];
}
