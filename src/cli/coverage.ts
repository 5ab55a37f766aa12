import { append } from './append.js';
import { isInner, type Inventory, type Unfollowed } from './inventory/Inventory.js';
import { unreadLanguageOf } from './project/fileKinds.js';
import type { Project } from './project/Project.js';

/** What a result rests on, and what it leaves out. */
export interface Coverage {
  read: { scripts: number; templates: number; reactDirectives: number };
  /** The files in languages that no parser here reads. */
  notRead: { language: string; files: string[] }[];
  unfollowed: Unfollowed[];
}

export function coverageOf(project: Project, inventory: Inventory): Coverage {
  const byLanguage = new Map<string, string[]>();
  for (const file of project.files) {
    const language = unreadLanguageOf(file);
    if (language) append(byLanguage, language, file);
  }
  const inline = new Set(inventory.inlineTemplates.map(({ file, lines }) => `${file}:${lines![0]}`));
  const islands = [...inventory.directives.values()].filter(
    (all) => !isInner(all) && all.some(({ kind }) => kind === 'react'),
  );
  const unfollowed = new Map(inventory.unfollowed.map((each) => [JSON.stringify(each), each]));
  return {
    read: {
      scripts: inventory.scriptCount,
      templates: inventory.templateFiles.length + inline.size,
      reactDirectives: islands.length,
    },
    notRead: [...byLanguage].map(([language, files]) => ({ language, files })),
    unfollowed: [...unfollowed.values()].sort((a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line),
  };
}
