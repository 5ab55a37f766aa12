import { bootstrapApplication } from '@angular/platform-browser';
import { provideReact } from 'ngreact-islands/angular';
import { App } from './app';
import { Providers } from './components';

bootstrapApplication(App, {
  providers: [provideReact({ wrapper: Providers })],
});
