import { lazy } from 'react';

const Widget = lazy(() => import('./Widget.jsx'));

export default (props) => <Widget {...props} />;
