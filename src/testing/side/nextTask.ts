// Taken as the package loads, as React takes them, so that no fake timers can stop a comparison.
const { setImmediate, setTimeout, MessageChannel } = globalThis as typeof globalThis & {
  setImmediate?: (task: () => void) => void;
};

let channel: MessageChannel | undefined;

/** Waits in the queue that React's scheduler uses, and so until the work that React has planned is done. */
export const nextTask = (): Promise<void> =>
  new Promise((resolve) => {
    if (setImmediate) return void setImmediate(resolve);
    if (!MessageChannel) return void setTimeout(resolve);
    const { port1, port2 } = (channel ??= new MessageChannel());
    port1.onmessage = () => {
      // A port that listens keeps Node.js running.
      port1.onmessage = null;
      resolve();
    };
    port2.postMessage(null);
  });
