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

export const unreadLanguageOf = (file: string): string | undefined =>
  Object.keys(UNREAD_LANGUAGES).find((name) => UNREAD_LANGUAGES[name].test(file));
