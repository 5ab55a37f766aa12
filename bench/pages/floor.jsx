// No bridge: the same ng-repeat with empty rows, and one plain React list beside it.
import React from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { enter, Row } from './angularjs.jsx';

const root = createRoot(document.body.appendChild(Object.assign(document.createElement('div'), { hidden: true })));
const MemoRow = React.memo(Row);

const draw = (row, pick) => <MemoRow key={row.id} label={row.label} count={row.count} done={row.done} onPick={pick} />;

enter({
  // The rows come and go with their parent. To put them in one by one takes React quadratic time.
  afterDigest: ({ rows, pick }) =>
    flushSync(() => root.render(rows.length > 0 && <div>{rows.map((row) => draw(row, pick))}</div>)),
});
