// The React side of a generated app. Each component gets `id`, `count` and `send`, and writes to the journal.
import { Component, createElement, useEffect, useLayoutEffect, useRef, useState } from 'react';

/** `self` has the component's current props, as `this` or a ref does. */
function draw(island, journal, self, clicks, addClick) {
  const { id, count } = self.props;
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
    createElement('button', { onClick: onEvent }, `[${id} count ${count} clicks ${clicks}]`),
    createElement('input', {
      onKeyDown: onEvent,
      onBlur: () => island.savesOnBlur && self.props.send('save', self.props, 'blur'),
    }),
  );
}

function mounted(island, journal, props) {
  journal.life.push(`mount ${props.id}`);
  if (island.registers) props.send('arrive', props, 'commit');
}

function unmounting(island, journal, props) {
  journal.life.push(`unmount ${props.id}`);
  if (island.registers) props.send('depart', props, 'commit');
}

function committed(island, props) {
  if (island.onCommit) props.send(island.onCommit, props, 'commit');
}

const createClass = (island, journal) =>
  class extends Component {
    state = { clicks: 0 };

    constructor(props) {
      super(props);
      journal.life.push(`construct ${props.id}`);
    }

    componentDidMount() {
      mounted(island, journal, this.props);
      committed(island, this.props);
    }

    componentDidUpdate(previous) {
      if (previous.count !== this.props.count) committed(island, this.props);
    }

    componentWillUnmount() {
      unmounting(island, journal, this.props);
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
    const self = useRef({}).current;
    self.props = props;

    useLayoutEffect(() => {
      mounted(island, journal, props);
      return () => unmounting(island, journal, props);
    }, []);
    useLayoutEffect(() => committed(island, props), [props.count]);
    useEffect(() => {
      if (island.onEffect) props.send(island.onEffect, props, 'effect');
    }, [props.count]);

    return draw(island, journal, self, clicks, () => setClicks((before) => before + 1));
  };

export const createComponent = (island, journal) =>
  (island.kind === 'class' ? createClass : createFunction)(island, journal);
