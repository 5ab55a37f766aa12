import { preloadRemote } from 'ngreact-islands/federation';
import { messageOf } from './messageOf.mjs';

const load = () => preloadRemote({ url: '/remoteEntry.js', name: 'shop', module: './Cart' });

window.messages = Promise.all([messageOf(load)]);
