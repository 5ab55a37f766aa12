import './proxied.js';
import './main.js';
