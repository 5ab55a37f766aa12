import type { AnyComponent } from '../core/props/component.js';
import { loadFrom, peek } from './loadCache.js';
import type { CommonOptions, Source } from './options.js';
import type { RemoteError } from './RemoteError.js';
import { leadsElsewhere, resolveUrl, type Asked } from './resolveUrl.js';

export interface LoadState {
  status: 'idle' | 'loading' | 'ready' | 'error';
  component?: AnyComponent;
  error?: RemoteError;
}

/** One component's view of one remote. Only its latest request counts. */
export class RemoteLoad<Options extends CommonOptions> {
  state: LoadState;
  /** The URL that `state` is about. */
  url?: string;
  /** Unset while nobody is mounted to hear. */
  onChange?: () => void;
  private request = 0;
  private asked?: Asked;
  /** The options given last, to either way of loading. */
  private wanted?: Options;

  constructor(
    private readonly source: Source<Options>,
    options: Options,
  ) {
    const { url, component } = peek(source, options) ?? {};
    this.url = url;
    this.state = component
      ? { status: 'ready', component }
      : { status: (options.when ?? 'mount') === 'mount' ? 'loading' : 'idle' };
  }

  /** Loads the remote, unless the options lead to the URL that it has already. `again` loads it anyway. */
  async load(options: Options, again = false): Promise<void> {
    const request = ++this.request;
    this.wanted = options;
    const set = (state: LoadState): void => {
      if (request !== this.request || (state.status === 'loading' && this.state.status === 'loading')) return;
      this.state = state;
      this.onChange?.();
    };
    if (again || this.state.status === 'idle') set({ status: 'loading' });
    try {
      this.asked = { options, answer: resolveUrl(options) };
      const url = await this.asked.answer;
      if (request !== this.request || (url === this.url && this.state.status !== 'loading')) return;
      this.url = url;
      set({ status: 'loading' });
      set({ status: 'ready', component: await loadFrom(this.source, url, options) });
    } catch (error) {
      // A parent that renders at each error, with a new url function, must not get one after another.
      if (this.state.status !== 'error') set({ status: 'error', error: error as RemoteError });
    }
  }

  /** Loads the remote if the `url` function is more than a copy of the last one. */
  async loadIfElsewhere(options: Options): Promise<void> {
    this.wanted = options;
    const elsewhere = !this.asked || (await leadsElsewhere(options, this.asked));
    if (elsewhere && this.wanted === options) await this.load(options);
  }
}
