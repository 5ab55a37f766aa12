import type { Label, Remaining } from '../progress/components.js';
import type { Page } from '../progress/pages.js';
import type { Service } from '../services/listServices.js';
import { at, count, counts, few } from './wording.js';

/** One remark on a row of the plan, or none. */
export type Note = string | false | undefined;

const LABELS: Record<Label, string> = {
  behaviour: 'only behaviour: needs a hook',
  'wraps-react': 'already wraps React',
  'wraps-angularjs': 'wraps AngularJS content',
};

/** What makes a component more than a few lines of markup. */
function effortText({ effort }: Remaining): string {
  const { templateLines, state, watches, domWork } = effort;
  return [
    templateLines > 5 && count(templateLines, 'line'),
    state > 0 && `${count(state, 'field')} of state`,
    watches > 0 && `${watches} ${watches === 1 ? 'watch' : 'watches'}`,
    ...counts({
      'two-way binding': effort.twoWayBindings,
      'router link': effort.routerLinks,
      'scope event': effort.scopeEvents,
    }),
    effort.boundChanges > 0 && `${count(effort.boundChanges, 'change')} to bound data`,
    domWork > 0 && 'DOM work',
  ]
    .filter(Boolean)
    .join(', ');
}

/** What the plan says of each thing that is left. */
export class Notes {
  /** `most` is how many names a note gives, and `shorten` is for the paths among them. */
  constructor(
    private readonly most: number,
    private readonly shorten: (path: string) => string,
  ) {}

  names(start: string, list: string[]): Note {
    return list.length > 0 && `${start} ${few(list.map(this.shorten), this.most)}`;
  }

  onComponent(entry: Remaining): Note[] {
    const { namesake, label } = entry;
    return [
      namesake && `React has ${namesake.name} at ${this.shorten(at(namesake))}`,
      label && LABELS[label],
      label && this.names('holds up', entry.containedIn),
      effortText(entry),
      this.names('contains', entry.contains),
      this.names('needs third-party', entry.thirdParty),
      !entry.templateKnown && 'a template is unknown',
    ];
  }

  onPage({ name, file, blockers, controllers, templates, templateKnown }: Page): Note[] {
    const elsewhere = templates.filter((each) => each !== name && each !== file);
    return [
      this.names('blocked by', blockers) || (templateKnown && 'not blocked'),
      !templateKnown && 'a template is unknown',
      ...(this.most === Infinity ? [this.names('run by', controllers), this.names('markup in', elsewhere)] : []),
    ];
  }

  onService({ needs, needsKnown, dependsOn, usedBy }: Service): Note[] {
    const own = needs.filter((need) => dependsOn.includes(need));
    return [
      needsKnown && needs.length === 0 && 'no needs: can be a plain module',
      this.names('needs', own),
      this.names('through other services needs', needs.slice(own.length)),
      !needsKnown && 'some of its needs cannot be read',
      this.names('used by', usedBy) || 'no user was found',
    ];
  }
}
