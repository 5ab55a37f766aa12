import React from 'react';
import { useRootContainers } from 'ngreact-islands/element';
import { nextTask } from '../console';

export function describeDocuments({ onPage, define, show }) {
  let page;
  onPage((element) => (page = element));

  describe('in another document', () => {
    async function strictDocument() {
      const frame = document.createElement('iframe');
      frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'">`;
      await new Promise((resolve) => page.appendChild(frame).addEventListener('load', resolve));
      return frame.contentDocument;
    }

    function sheetOf(text, options?) {
      const sheet = new CSSStyleSheet(options);
      sheet.replaceSync(text);
      return sheet;
    }

    async function lookIn(parent, element) {
      parent.append(element);
      await nextTask();
      const { top, left } = getComputedStyle(element.shadowRoot.querySelector('b'));
      return `${top} ${left}`;
    }

    it('has its styles from the first connection on, and when it is back', async () => {
      const sheet = sheetOf('b { left: 2px }');
      const unused = [{ media: 'print' }, { disabled: true }].map((options) => sheetOf('b { top: 9px }', options));
      const styles = ['b { top: 1px; left: 1px }', sheet, ...unused];
      const element = document.createElement(define(() => <b />, { shadow: true, styles }));
      const { body } = await strictDocument();
      expect([await lookIn(body, element), await lookIn(page, element)]).toEqual(['1px 2px', '1px 2px']);
      sheet.replaceSync('b { left: 3px }');
      expect([await lookIn(page, element), await lookIn(body, element)]).toEqual(['1px 3px', '1px 3px']);
      document.implementation.createHTMLDocument().body.append(element);
      expect(await lookIn(page, element)).toBe('1px 3px');
    });

    it('keeps a sheet that the page has added through a stay in a template', async () => {
      const element = await show(define(() => <b />, { shadow: true, styles: 'b { top: 1px }' }));
      element.shadowRoot.adoptedStyleSheets.push(sheetOf('b { left: 2px }'));
      document.createElement('template').content.append(element);
      expect(await lookIn(page, element)).toBe('1px 2px');
    });

    it('gets containers that belong there', async () => {
      let seen;
      const Reader = () => ((seen = useRootContainers()), null);
      const other = await strictDocument();
      for (const shadow of [false, true]) {
        const element = document.createElement(define(Reader, { shadow }));
        for (const { head, body } of [other, document, other]) {
          body.append(element);
          await nextTask();
          if (shadow)
            expect([seen.styles.parentNode, getComputedStyle(seen.popups).position]).toEqual([
              element.shadowRoot,
              'fixed',
            ]);
          else expect([seen.styles === head, seen.popups === body]).toEqual([true, true]);
        }
        // The browser does not tell an element that its frame is gone.
        element.remove();
      }
    });
  });
}
