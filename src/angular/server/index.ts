export { provideReactOnServer } from './provideReactOnServer.js';
