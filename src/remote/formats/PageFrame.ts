import { createElement, useLayoutEffect, useRef, type IframeHTMLAttributes, type ReactElement } from 'react';
import type { AnyComponent } from '../../core/props/component.js';
import { useThrow } from '../useThrow.js';

/** No `allow-same-origin`: the page gets an origin of its own, and cannot reach the host's. */
const SANDBOX = 'allow-scripts allow-forms allow-popups';

/** What the page posts, with a port, to get its props. A port ends with its page, so a later one gets nothing unasked. */
const REQUEST = 'ngreact-islands:props';

/** A component that shows a page in a frame. No prop can change what the frame shows or may do. */
export function pageFrame(url: string): AnyComponent {
  return function PageFrame(props: IframeHTMLAttributes<HTMLIFrameElement>): ReactElement {
    const { title = url, id, className, style, width, height, ...data } = props;
    const ref = useRef<HTMLIFrameElement>(null);
    const page = useRef<{ port: MessagePort; sent?: string } | undefined>(undefined);
    const send = useRef(() => {});
    const fail = useThrow();

    useLayoutEffect(() => {
      send.current = (): void => {
        if (!page.current) return;
        // As text, since AngularJS changes data in place.
        const json = JSON.stringify({ ...data, children: undefined });
        if (json !== page.current.sent) page.current.port.postMessage(JSON.parse(json));
        page.current.sent = json;
      };
      send.current();
    });

    useLayoutEffect(() => {
      const answer = ({ source, data, ports: [port] }: MessageEvent): void => {
        if (data !== REQUEST || !port || source !== ref.current?.contentWindow) return;
        page.current = { port };
        try {
          send.current();
        } catch (error) {
          fail(error);
        }
      };
      window.addEventListener('message', answer);
      return () => window.removeEventListener('message', answer);
    }, []);

    return createElement('iframe', { ref, title, id, className, style, width, height, sandbox: SANDBOX, src: url });
  };
}
