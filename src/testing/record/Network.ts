import { describe, fault, faultFrom } from '../../core/errors.js';
import type { CompareOptions, CompareRequest, CompareResponse } from '../options.js';
import type { Recorder } from './Recorder.js';
import { writeValue } from './writeValue.js';

export const REQUEST = 'send a request';

/** Longer than the time before the first look, which thus sees a side while it waits. */
const LATENCY = 200;

type Headers = Record<string, string>;
type Done = (status: number, body: unknown, headers: string, statusText: string, xhrStatus: string) => void;

function parse(body: unknown): unknown {
  if (body instanceof FormData) {
    const fields: unknown[] = [];
    body.forEach((value, key) => fields.push([key, value]));
    return fields;
  }
  try {
    return typeof body === 'string' ? JSON.parse(body) : (body ?? undefined);
  } catch {
    return body;
  }
}

/** Neither the order of a query's keys nor the way they are escaped matters to a server. */
function normalize(url: string): string {
  const [path, ...rest] = url.split('?');
  const query = new URLSearchParams(rest.join('?'));
  query.sort();
  return String(query) ? `${path}?${query}` : path;
}

const isResponse = (value: unknown): boolean =>
  !!value &&
  typeof value === 'object' &&
  !Array.isArray(value) &&
  !('then' in value) &&
  Object.keys(value).every((key) => /^(status|data|headers)$/.test(key));

/** Stands in for the server. */
export class Network {
  /** Only the original needs templates, so asking for one is no difference. */
  readonly templates = new Set<string>();
  readonly missingTemplates: string[] = [];
  /** A fault in `respond`, which both sides would meet alike. */
  failure?: Error;
  /** Whether each request fails, whatever `respond` would say. */
  isDown = false;

  constructor(
    private readonly recorder: Recorder,
    private readonly respond: CompareOptions['respond'],
  ) {}

  /** The stand-in for `$httpBackend`. */
  readonly backend = (
    method: string,
    url: string,
    body: unknown,
    done: Done,
    headers: Headers,
    limit?: unknown,
  ): void => {
    const abort = (): void => done(-1, null, '', '', 'abort');
    (limit as PromiseLike<unknown> | undefined)?.then?.(abort, () => {});
    this.send({ method, url, data: parse(body), headers }, ({ status = 200, data, headers = {} }) => {
      const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}`);
      done(status, data, lines.join('\n'), '', 'complete');
    });
  };

  readonly fetch = (input: RequestInfo | URL, init: RequestInit = {}): Promise<Response> =>
    new Promise((resolve) => {
      const { url = String(input), method = 'GET' } = input as Partial<Request>;
      const headers: Headers = {};
      new Headers(init.headers).forEach((value, name) => (headers[name] = value));
      const request = { method: (init.method ?? method).toUpperCase(), url, data: parse(init.body), headers };
      this.send(request, ({ data, ...rest }) =>
        resolve(new Response(typeof data === 'string' ? data : JSON.stringify(data), rest)),
      );
    });

  private send(request: CompareRequest, answer: (response: CompareResponse) => void): void {
    const isTemplate = this.templates.has(request.url);
    if (!isTemplate) this.record(request);
    const response = this.isDown && !isTemplate ? { status: 500, data: {} } : this.ask(request);
    if (response) setTimeout(() => answer(response), isTemplate ? 0 : LATENCY);
    else if (isTemplate) this.missingTemplates.push(request.url);
  }

  private record({ method, url, data, headers }: CompareRequest): void {
    const own = Object.entries(headers)
      .map(([name, value]) => [name.toLowerCase(), value])
      .filter(([name]) => name !== 'accept' && name !== 'content-type');
    const body = data === undefined ? '' : ` with ${writeValue(data)}`;
    const extra = own.length > 0 ? ` (headers ${writeValue(Object.fromEntries(own))})` : '';
    this.recorder.note(REQUEST, `sent ${method} ${normalize(url)}${body}${extra}`);
  }

  private ask(request: CompareRequest): CompareResponse | undefined {
    try {
      const response = this.respond?.(request);
      if (response === undefined) return undefined;
      // Through JSON, as from a server, so that no side can change what the next one gets.
      if (isResponse(response)) return JSON.parse(JSON.stringify(response));
      this.failure ??= fault(
        `respond returned ${describe(response)} for ${request.method} ${request.url}. ` +
          'Return { data }, with status and headers if needed, or nothing.',
      );
    } catch (error) {
      this.failure ??= faultFrom(`respond threw for ${request.method} ${request.url}`, error);
    }
    return undefined;
  }
}
