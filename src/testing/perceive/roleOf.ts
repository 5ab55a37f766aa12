const BY_TAG: Record<string, string> = {
  a: 'link',
  article: 'article',
  aside: 'complementary',
  audio: 'audio',
  button: 'button',
  canvas: 'canvas',
  dialog: 'dialog',
  fieldset: 'group',
  form: 'form',
  hr: 'separator',
  iframe: 'frame',
  img: 'image',
  li: 'listitem',
  main: 'main',
  meter: 'meter',
  nav: 'navigation',
  ol: 'list',
  optgroup: 'group',
  option: 'option',
  progress: 'progressbar',
  select: 'combobox',
  summary: 'button',
  svg: 'graphic',
  table: 'table',
  td: 'cell',
  textarea: 'textbox',
  th: 'columnheader',
  tr: 'row',
  ul: 'list',
  video: 'video',
};

const BY_TYPE: Record<string, string> = {
  button: 'button',
  checkbox: 'checkbox',
  file: 'file field',
  image: 'button',
  radio: 'radio',
  range: 'slider',
  reset: 'button',
  submit: 'button',
};

/** What an element is to a person, in ARIA's words where it has one. A mere box has no role. */
export function roleOf(element: Element): string | undefined {
  const [given] = (element.getAttribute('role') ?? '').trim().split(/\s+/);
  if (given) return /^(none|presentation)$/.test(given) ? undefined : given.replace(/^img$/, 'image');
  if (element instanceof HTMLInputElement) return BY_TYPE[element.type] ?? 'textbox';
  if (element.matches('[contenteditable]:not([contenteditable=false])')) return 'textbox';
  return /^h[1-6]$/.test(element.localName) ? 'heading' : BY_TAG[element.localName];
}
