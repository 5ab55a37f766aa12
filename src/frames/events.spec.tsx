import React from 'react';
import { connect, StandIn } from '../../test/frames/connect';

describe('an event that crosses frames', () => {
  function showButton(onClick) {
    const bubbled = jasmine.createSpy();
    const link = connect((props) => (
      <p onClick={bubbled}>
        <input type="checkbox" onClick={props.onClick} />
      </p>
    ));
    link.owner.show(<StandIn onClick={onClick} />);
    return { ...link, bubbled, box: link.viewer.element.querySelector('input') };
  }

  it('has the usual methods, though it is too late for them to act', () => {
    const seen = [];
    const { delay, box, bubbled } = showButton((event) => {
      seen.push(event.isDefaultPrevented(), event.isPropagationStopped(), event.getModifierState('Shift'));
      event.persist();
      event.preventDefault();
      event.nativeEvent.stopImmediatePropagation();
      seen.push(event.defaultPrevented, event.isPropagationStopped());
    });
    delay(() => box.click())();
    expect([seen, box.checked, bubbled.calls.count()]).toEqual([[false, false, false, true, true], true, 1]);
  });

  it('acts on the real event within one page', () => {
    const { box, bubbled } = showButton((event) => {
      event.preventDefault();
      event.stopPropagation();
    });
    box.click();
    expect([box.checked, bubbled.calls.count()]).toEqual([false, 0]);
  });

  it('keeps a form from reloading its page, unless the form says where or how to submit', () => {
    const prevented = [{}, { action: '/save' }, { method: 'post' }].map((attributes) => {
      const { owner, viewer, delay } = connect((props) => <form {...attributes} onSubmit={props.onSubmit} />);
      owner.show(<StandIn onSubmit={() => {}} />);
      const event = new Event('submit', { bubbles: true, cancelable: true });
      // Firefox submits a form even for a made-up event.
      let wasPrevented;
      const stop = () => {
        wasPrevented = event.defaultPrevented;
        event.preventDefault();
      };
      window.addEventListener('submit', stop, { once: true });
      delay(() => viewer.element.firstChild.dispatchEvent(event));
      return wasPrevented;
    });
    expect(prevented).toEqual([true, false, false]);
  });
});
