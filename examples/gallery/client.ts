// Runs in the gallery page: shows the example that the URL names, and works the tabs.
const all = (selector: string, within: ParentNode = document): HTMLElement[] => [
  ...within.querySelectorAll<HTMLElement>(selector),
];

const siteTitle = document.title;

function showExample(): void {
  const links = all('nav a') as HTMLAnchorElement[];
  const current = links.find((link) => link.hash === location.hash) ?? links[0];
  for (const link of links) link.ariaCurrent = link === current ? 'page' : null;
  current.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  document.title = `${current.textContent} · ${siteTitle}`;
  for (const article of all('article')) {
    article.hidden = article.dataset.example !== decodeURIComponent(current.hash.slice(1));
    if (!article.hidden) all('[aria-selected=true]', article).forEach(selectTab);
  }
}

function selectTab(selected: HTMLElement): void {
  for (const tab of all('[role=tab]', selected.parentElement!)) {
    const panel = document.getElementById(tab.getAttribute('aria-controls')!)!;
    panel.hidden = tab !== selected;
    tab.ariaSelected = String(!panel.hidden);
    tab.tabIndex = panel.hidden ? -1 : 0;
    // A page starts when it is first seen, and then keeps its state.
    const frame = panel.querySelector('iframe');
    if (frame && !frame.src && !panel.hidden) frame.src = frame.dataset.src!;
  }
}

for (const list of all('[role=tablist]')) {
  const tabs = all('[role=tab]', list);
  tabs.forEach((tab, index) => {
    const targets: Record<string, number> = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
    tab.addEventListener('click', () => selectTab(tab));
    tab.addEventListener('keydown', (event) => {
      // With a modifier, these keys are the browser's: Alt+Left goes back.
      if (!(event.key in targets) || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      const next = tabs.at(targets[event.key] % tabs.length)!;
      selectTab(next);
      next.focus();
    });
  });
}

addEventListener('hashchange', showExample);
showExample();

export {};
