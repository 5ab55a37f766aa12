export const SCRIPT_FILE = /\.([cm]?[jt]s|[jt]sx|es6)$/i;

export const TEMPLATE_FILE =
  /\.(x?html?|tpl|tmpl|erb|ejs|php|phtml|jspf?|gsp|cshtml|aspx|ascx|twig|j2|jinja2?|njk|liquid|hbs|handlebars|mustache|ftlh?|vm)$/i;

export const STYLE_FILE = /\.(css|less|s[ac]ss|styl)$/i;

export const TEST_FILE =
  /(^|\/)(__tests__|__mocks__|tests?|test-utils|spec|e2e|cypress|\.storybook)\/|[._-](spec|tests?|stories|mock)\.\w+$/i;

/** Languages that become scripts or templates, and that no parser here reads. */
const UNREAD_LANGUAGES: Record<string, RegExp> = {
  CoffeeScript: /\.(coffee|litcoffee|cjsx)$/i,
  LiveScript: /\.ls$/i,
  ClojureScript: /\.cljs$/i,
  ReScript: /\.res$/i,
  Vue: /\.vue$/i,
  Pug: /\.(pug|jade)$/i,
  Haml: /\.haml$/i,
  Slim: /\.slim$/i,
};

/** Other files have these languages' extensions too, so a line of the text must look the part. */
const SIGNS: Record<string, RegExp> = {
  LiveScript: /[-~]>| = /,
  ReScript: /^(let|open|module|type|external) /m,
  Slim: /^[ \t]*(doctype |[.#][a-z]|[-=|] |[a-z][\w-]*([.#([:]|=? |\r?$))/m,
};

/** What builds or tests an app, and is no part of it. */
const TOOL_FILE =
  /(^|\/)((docker|container|grunt|gulp|jake|cake|make)file|karma|protractor|webpack|brunch-config)\.[^/]+$/i;

export const unreadLanguageOf = (file: string): string | undefined =>
  Object.keys(UNREAD_LANGUAGES).find((name) => UNREAD_LANGUAGES[name].test(file));

/** Whether a file has the extension of an unread language, but is none of the app's source. */
export function onlyLooksUnread(file: string, read: (file: string) => string | undefined): boolean {
  const language = unreadLanguageOf(file);
  return !!language && (TOOL_FILE.test(file) || SIGNS[language]?.test(read(file) ?? '') === false);
}
