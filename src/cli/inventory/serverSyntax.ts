/** Stands for text that a server fills in. */
export const FILLED = '\uE000';

/** Stands for the server's `else`: what follows is never there together with what came before. */
export const OTHERWISE = '\uE001';

/** ERB, EJS, ASP and JSP; PHP; Jinja, Twig and Liquid; FreeMarker; `${…}`; Handlebars blocks; Razor. */
const SERVER_SYNTAX = new RegExp(
  [
    /<%--[^]*?--%>|<%[^]*?%>/,
    /<\?[^]*?\?>/,
    /\{%-?\s*comment\b[^]*?endcomment\s*-?%\}|\{%[^]*?%\}|\{#\s[^]*?#\}/,
    /<#--[^]*?-->|<\/?#\w[^>]*>/,
    /[$#]\{[^{}]*\}/,
    /\{\{!--[^]*?--\}\}|\{\{(?:[#/^>!][^{}]*|\s*else\b[^{}]*)\}\}/,
    /@\*[^]*?\*@|^[ \t]*(?:\}?\s*else\b.*|@(?:if|for|foreach|using|section)\b[^<\n]*)$/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gm',
);

/** Blanks out server-side template syntax, and keeps every offset and line. */
export const maskServerSyntax = (text: string): string =>
  text.replace(SERVER_SYNTAX, (code) =>
    code.replace(/[^\n]/g, /\b(else|elif|elsif|elseif|when|case)\b/.test(code) ? OTHERWISE : FILLED),
  );

/** Whether part of a name is filled in later, by a server or by AngularJS with any interpolation symbols. */
export const isDynamic = (text: string): boolean => /[\uE000\uE001{}[\]<>@%#]|^\$/.test(text);
