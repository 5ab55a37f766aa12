/** An element for a host's template to place, into which a portal puts React children. */
export function createChildrenOutlet(): HTMLElement {
  const outlet = document.createElement('react-children');
  outlet.style.display = 'contents';
  return outlet;
}
