// It brings its own React.
import { createRoot } from 'react-dom/client';
import Widget from './Widget.jsx';

const roots = new Map();

window.reactMicromounts = window.reactMicromounts || [];
window.reactMicromounts.push({
  mount(container, props) {
    roots.set(container, createRoot(container));
    this.update(container, props);
  },
  update: (container, props) => roots.get(container).render(<Widget {...props} />),
  unmount: (container) => roots.get(container).unmount(),
});
