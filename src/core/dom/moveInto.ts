type Parent = Element & { moveBefore?(node: Node, before: Node | null): void };

/** The element inside `node` that has the focus, if one has. */
export function focusIn(node: Node): HTMLElement | undefined {
  const { activeElement } = node.getRootNode() as Partial<DocumentOrShadowRoot>;
  return activeElement && node.contains(activeElement) ? (activeElement as HTMLElement) : undefined;
}

/** Appends a node, and keeps the focus if it is inside. */
export function moveInto(parent: Parent, node: Node): void {
  const focused = focusIn(node);
  // `moveBefore` fires no `blur`, which would touch a form control or close an editor.
  if (focused && parent.moveBefore && parent.getRootNode() === node.getRootNode()) parent.moveBefore(node, null);
  else parent.append(node);
  if (focused && !focusIn(node)) focused.focus({ preventScroll: true });
}
