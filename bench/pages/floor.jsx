// No bridge: the same ng-repeat with empty rows, and one plain React list beside it.
import React from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { enter, Row } from './angularjs.jsx';

const root = createRoot(document.body.appendChild(Object.assign(document.createElement('div'), { hidden: true })));
const MemoRow = React.memo(Row);

enter({
  afterDigest: ({ rows, pick }) =>
    flushSync(() =>
      root.render(
        rows.map((row) => <MemoRow key={row.id} id={row.id} label={row.label} count={row.count} onPick={pick} />),
      ),
    ),
});
