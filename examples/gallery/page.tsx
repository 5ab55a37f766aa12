/** @jsxRuntime automatic */
import type { ReactElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import type { Example } from './findExamples.js';

/** For each example, in order, the highlighted HTML of its `files`. */
export type Sources = Map<Example, string[]>;

/** The gallery's HTML. client.ts chooses which example and tabs show. */
export function renderPage(sources: Sources): string {
  const page = (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>ngreact-islands examples</title>
        <link rel="icon" href="icon.svg" />
        <link rel="stylesheet" href="gallery.css" />
        <script src="gallery.js" defer />
      </head>
      <body>
        <Sidebar examples={[...sources.keys()]} />
        <main>
          {[...sources].map(([example, code]) => (
            <Section key={example.name} example={example} code={code} />
          ))}
        </main>
      </body>
    </html>
  );
  return `<!doctype html>${renderToStaticMarkup(page)}`;
}

function Sidebar({ examples }: { examples: Example[] }): ReactElement {
  const groups = [...new Set(examples.map(({ group }) => group))];
  return (
    <header className="sidebar">
      <div className="brand">
        <img src="icon.svg" alt="" width={34} height={34} />
        <p>
          <strong>ngreact-islands</strong>
          React inside AngularJS
        </p>
      </div>
      <nav aria-label="Examples">
        {groups.map((group) => (
          <div key={group} role="group" aria-label={group}>
            <p aria-hidden>{group}</p>
            {examples
              .filter((example) => example.group === group)
              .map(({ name, title }) => (
                <a key={name} href={`#${encodeURIComponent(name)}`}>
                  {title}
                </a>
              ))}
          </div>
        ))}
      </nav>
    </header>
  );
}

function Section({ example, code }: { example: Example; code: string[] }): ReactElement {
  const { name, title, summary, files, pages } = example;
  const [source, result] = [`${name}-source`, `${name}-result`];
  return (
    <article data-example={name} aria-label={title} hidden>
      <header>
        <h1>{title}</h1>
        <p>{summary.split('`').map((text, index) => (index % 2 ? <code key={index}>{text}</code> : text))}</p>
      </header>
      <div className="pane result">
        <TabList id={result} label="Live result" tabs={Object.keys(pages)} />
        {Object.entries(pages).map(([label, page], index) => {
          const url = `${encodeURIComponent(name)}/${page}`;
          return (
            <div key={label} {...panel(result, index)}>
              <a href={url} target="_blank">
                Open in a new tab
              </a>
              <iframe title={`${title}: ${label}`} data-src={url} />
            </div>
          );
        })}
      </div>
      <div className="pane source">
        <TabList id={source} label="Source files" tabs={files} />
        {code.map((html, index) => (
          <div key={index} {...panel(source, index)} tabIndex={0} dangerouslySetInnerHTML={{ __html: html }} />
        ))}
      </div>
    </article>
  );
}

function TabList({ id, label, tabs }: { id: string; label: string; tabs: string[] }): ReactElement {
  return (
    <div role="tablist" aria-label={label}>
      {tabs.map((text, index) => (
        <button
          key={text}
          role="tab"
          id={`${id}-tab-${index}`}
          aria-controls={`${id}-${index}`}
          aria-selected={index === 0}
        >
          {text}
        </button>
      ))}
    </div>
  );
}

const panel = (id: string, index: number): Record<string, string> => ({
  role: 'tabpanel',
  id: `${id}-${index}`,
  'aria-labelledby': `${id}-tab-${index}`,
});
