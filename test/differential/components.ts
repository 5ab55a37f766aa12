// The React side of a generated app. Each component gets `id`, `count`, `broken`, `send` and `service`, and writes to
// the journal.
// `linkInner` puts the nested island, if there is one, in a node, and returns a function that destroys its scope.
import { Component, createElement, createRef, useEffect, useLayoutEffect, useRef, useState } from 'react';

const isDueToThrow = (place, island, { broken }) => broken && island.throwsIn === place;

function throwIn(place, island, props) {
  if (isDueToThrow(place, island, props)) throw new Error(`boom in ${props.id}`);
}

/** `self` has the component's current props, as `this` or a ref does. */
function draw(island, journal, self, clicks, addClick) {
  const { id, count } = self.props;
  throwIn('render', island, self.props);
  self.renders = (self.renders ?? 0) + 1;

  const onEvent = ({ nativeEvent }) => {
    const { renders } = self;
    for (const step of nativeEvent.steps) {
      if (step === 'setState') addClick();
      else self.props.send(step, self.props, 'handler');
    }
    journal.renderedInHandler = self.renders > renders;
  };

  return createElement(
    'p',
    { 'data-island': id },
    createElement(
      'button',
      { onClick: onEvent, onMouseMove: onEvent, onWheel: onEvent },
      `[${id} count ${count} clicks ${clicks}]`,
    ),
    createElement('input', {
      onKeyDown: onEvent,
      onBlur: () => island.savesOnBlur && self.props.send('save', self.props, 'blur'),
    }),
    createElement('span', { ref: self.outlet }),
  );
}

function mounted(island, journal, self) {
  const { props } = self;
  journal.life.push(`mount ${props.id}`);
  if (island.registers) props.send('arrive', props, 'commit');
  self.destroyInner = island.linkInner?.(self.outlet.current, props.id);
}

function unmounting(island, journal, { props, destroyInner }) {
  journal.life.push(`unmount ${props.id}`);
  if (island.registers) props.send('depart', props, 'commit');
  destroyInner?.();
}

function committed(island, props) {
  if (island.onCommit) props.send(island.onCommit, props, 'commit');
}

const createClass = (island, journal) =>
  class extends Component {
    state = { clicks: 0 };
    outlet = createRef();

    constructor(props) {
      super(props);
      journal.life.push(`construct ${props.id}`);
    }

    componentDidMount() {
      mounted(island, journal, this);
      throwIn('commit', island, this.props);
      committed(island, this.props);
    }

    componentDidUpdate(previous) {
      throwIn('commit', island, this.props);
      if (previous.count !== this.props.count) committed(island, this.props);
    }

    componentWillUnmount() {
      unmounting(island, journal, this);
    }

    render() {
      return draw(island, journal, this, this.state.clicks, () =>
        this.setState(({ clicks }) => ({ clicks: clicks + 1 })),
      );
    }
  };

const createFunction = (island, journal) =>
  function Hooks(props) {
    const [clicks, setClicks] = useState(() => {
      journal.life.push(`construct ${props.id}`);
      return 0;
    });
    const self = useRef({ outlet: createRef() }).current;
    self.props = props;

    useLayoutEffect(() => {
      mounted(island, journal, self);
      return () => unmounting(island, journal, self);
    }, []);
    useLayoutEffect(() => throwIn('commit', island, props));
    useLayoutEffect(() => committed(island, props), [props.count]);
    useEffect(() => {
      if (island.onEffect) props.send(island.onEffect, props, 'effect');
    }, [props.count]);
    useEffect(() => {
      if (isDueToThrow('callback', island, props)) props.send('fail', props, 'effect');
    }, [props.broken]);

    return draw(island, journal, self, clicks, () => setClicks((before) => before + 1));
  };

export const createComponent = (island, journal) =>
  (island.kind === 'class' ? createClass : createFunction)(island, journal);
