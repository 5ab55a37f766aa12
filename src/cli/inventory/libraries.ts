// What is known of the directives of AngularJS itself, and of the libraries that apps commonly add to it.
import { html } from 'parse5';

/** A name as a template has it, without `data-` or `x-`, and with dashes. */
export const plainName = (name: string): string => name.replace(/^(x|data)[-:_]/, '').replace(/[:_]/g, '-');

const OF_CORE = /^ng-/;

/** These go on working around React, so they hold up no page. */
const OF_ROUTERS = /^ui-(view|sref|state|can-exit)/;

const OF_LIBRARIES = new RegExp(
  '^(ui|uib|md|mdp|ngf|bs|dnd|sv|st|nvd3|oc|ion|kendo|gettext|translate|tooltip|popover|typeahead|datepicker|dropdown|' +
    'dir-paginate|dir-pagination|vs-repeat|infinite-scroll|isteven|leaflet|analytics|permission|angular|ngx|' +
    'flex|layout|hide-(gt|xs|sm|md|lg|xl)|show-(gt|xs|sm|md|lg|xl))(-|$)',
);

/** Whether a tag or an attribute belongs to AngularJS, or to a router. */
export const isOfFramework = (name: string): boolean =>
  OF_CORE.test(plainName(name)) || OF_ROUTERS.test(plainName(name));

/** Whether a tag or an attribute has the name, or the prefix, of a well-known library's directive. */
export const isOfLibrary = (name: string): boolean => OF_LIBRARIES.test(plainName(name));

/** Attributes with a dash that HTML and SVG have themselves. */
const STANDARD_ATTRIBUTE =
  /^((aria|data|on|xml|xmlns|xlink|fill|stroke|stop|clip|font|text|marker|flood|color|shape|paint|vector|letter|word|glyph|underline|unicode|transform|lighting|moz|webkit)[-:]|http-equiv$|accept-charset$|[a-z]+-(baseline|events|mode|rendering|background)$)/;

/** Whether an attribute of a plain element can only be some directive's. */
export const looksLikeDirective = (name: string): boolean =>
  isOfLibrary(name) || (/^[a-z][a-z\d]*(-[a-z\d]+)+$/.test(name) && !STANDARD_ATTRIBUTE.test(name));

/** The parser lists the tags that it treats specially. These are the others. */
const OTHER_TAGS =
  'abbr audio bdi bdo canvas cite data datalist del dfn ins kbd legend map mark meter output picture progress q samp slot time ' +
  'video svg animate circle clippath defs ellipse filter g line lineargradient marker mask path pattern polygon polyline ' +
  'radialgradient rect stop symbol text textpath tspan use animatemotion animatetransform metadata mpath set switch view ' +
  'acronym blink search annotation maction menclose merror mfenced mfrac mmultiscripts mover mpadded ' +
  'mphantom mprescripts mroot mrow mspace msqrt mstyle msub msubsup msup mtable mtd mtr munder munderover semantics';

const HTML_TAGS = new Set(
  [...Object.values(html.TAG_NAMES), ...OTHER_TAGS.split(' ')].map((name) => name.toLowerCase()),
);

/** Whether HTML, SVG or MathML has this tag. */
export const isHtmlTag = (name: string): boolean => HTML_TAGS.has(name.toLowerCase()) || /^fe[A-Z]/.test(name);

const HTML_ATTRIBUTES = new Set(
  (
    'accept action alt autocomplete autofocus autoplay checked class contenteditable dir disabled download draggable for ' +
    'height hidden href id lang max maxlength method min minlength multiple name pattern placeholder readonly rel required ' +
    'role rows selected spellcheck src srcset step tabindex target type value width'
  ).split(' '),
);

/** Whether HTML has a tag or an attribute of this very name. */
export const isStandardName = (name: string): boolean =>
  name === name.toLowerCase() && (HTML_TAGS.has(name) || HTML_ATTRIBUTES.has(name));
