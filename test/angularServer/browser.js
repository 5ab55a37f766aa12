import { createApp } from './app';
import { bootstrapApplication } from '@angular/platform-browser';

/** Every text that the page has had at the end of a task, and so could have painted. */
window.texts = new Set();
const note = () => window.texts.add(document.body.innerText.replace(/\s/g, ''));

window.start = async (request) => {
  const { Root, providers } = createApp(request);
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = note;
  new MutationObserver(() => port2.postMessage(0)).observe(document.body, { childList: true, subtree: true });
  note();
  const app = await bootstrapApplication(Root, { providers });
  await app.whenStable();
  await new Promise(requestAnimationFrame);
  note();
};
