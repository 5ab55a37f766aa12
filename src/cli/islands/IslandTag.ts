import type { ReactDirective } from '../inventory/Inventory.js';
import type { Tag, Template } from '../inventory/template.js';
import type { Marks } from './markReader.js';

/** A tag that is an island. */
export interface IslandTag {
  tag: Tag;
  template: Template;
  /** Its definitions. Folders with several apps may have several, and `<react-component>` has none. */
  directives: ReactDirective[];
  /** Whether one of the project's AngularJS directives is on it too, which may read any attribute. */
  isShared: boolean;
  /** Whether its props are AngularJS's own bindings, as with `react2angular`. */
  isBoundByAngular: boolean;
  marks: Marks;
}
