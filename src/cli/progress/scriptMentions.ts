import { normalize } from '../inventory/template.js';
import { SCRIPT_FILE, TEST_FILE } from '../project/fileKinds.js';
import type { Project } from '../project/Project.js';

/** A server that renders a file names it too. */
const TEMPLATE_URL = /(?<!(?:render|sendFile)\()['"`]([^'"`\s<>]+\.html?)(?=['"`])/g;
const CUSTOM_ELEMENT = /(?:[eE]lements\.define|[cC]ustomElement|defineElement)\(\s*['"`]([a-z][\w-]*)['"`]/g;

export interface ScriptMentions {
  /** The templates that scripts name in a string, to show them in ways of their own. */
  urls: { url: string; file: string }[];
  /** The normalized names of web components, which work in React as they are. */
  customElements: Set<string>;
}

/** Searches the text of the scripts, so that it also finds what a library's copy defines. */
export function scriptMentions(project: Project): ScriptMentions {
  const found: ScriptMentions = { urls: [], customElements: new Set() };
  for (const file of new Set([...project.files, ...project.vendored])) {
    const text = (SCRIPT_FILE.test(file) && !TEST_FILE.test(file) && project.rawText(file)) || '';
    if (text.includes('.htm')) for (const [, url] of text.matchAll(TEMPLATE_URL)) found.urls.push({ url, file });
    for (const [, name] of text.matchAll(CUSTOM_ELEMENT)) found.customElements.add(normalize(name));
  }
  return found;
}
