/** Runs `task` when an event under way has bubbled to `node`, after the listeners that are there now. */
export function onArrival(event: Event, node: EventTarget, task: () => void): void {
  const listener = (arrived: Event): void => {
    // An event that was stopped on its way leaves this listener behind, for the next to remove.
    if (arrived === event || event.eventPhase === Event.NONE) node.removeEventListener(event.type, listener);
    if (arrived === event) task();
  };
  // Through zone.js, which outside a listener of its own would run microtasks in the middle of React's handlers.
  node.addEventListener(event.type, listener);
}
