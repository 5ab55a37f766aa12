/** The spec of a port, the same for each runner. jsdom has no layout, and cannot navigate. */
exports.describeComparing = ({ angular, React, compareComponent, timers }) => {
  const h = React.createElement;
  angular
    .module('shop', [])
    .run(($templateCache) =>
      $templateCache.put(
        'order.html',
        `<p ng-show="$ctrl.sent">Sent {{ $ctrl.sent }}</p> <a href="/help">Help</a>
         <form ng-submit="$ctrl.send()"><label>Note <input ng-model="$ctrl.note"></label> <button>Send</button></form>`,
      ),
    )
    .component('orderForm', {
      bindings: { onSend: '&' },
      templateUrl: 'order.html',
      controller: function ($timeout) {
        this.note = '';
        this.send = () => {
          const { note } = this;
          this.onSend({ note });
          $timeout(() => (this.sent = note), 300);
        };
      },
    });

  const portWith = (local) =>
    function OrderForm({ onSend }) {
      const [note, setNote] = React.useState('');
      const [sent, setSent] = React.useState('');
      const onSubmit = (event) => {
        event.preventDefault();
        onSend({ [local]: note });
        setTimeout(() => setSent(note), 300);
      };
      const field = h('input', { value: note, onChange: (event) => setNote(event.target.value) });
      const form = h('form', { onSubmit }, h('label', null, 'Note', field), h('button', null, 'Send'));
      return h('div', null, sent && h('p', null, 'Sent ', sent), h('a', { href: '/help' }, 'Help'), form);
    };
  const steps = [
    { type: 'Hi', into: 'Note' },
    { key: 'Enter', in: 'Note' },
  ];

  describe('compareComponent', () => {
    afterEach(() => void timers.useRealTimers());

    it('finds nothing in a true port, and leaves nothing', async () => {
      const before = document.body.innerHTML;
      const options = { modules: ['shop'], steps: [...steps, { press: 'Help' }] };
      expect(await compareComponent('orderForm', portWith('note'), options)).toEqual([]);
      expect(document.body.innerHTML).toBe(before);
    }, 120_000);

    it("finds a wrong local, under the runner's fake timers and with ngMock among the modules", async () => {
      timers.useFakeTimers();
      expect(await compareComponent('orderForm', portWith('text'), { modules: ['ngMock', 'shop'], steps })).toEqual([
        'After giving props[0], then typing "Hi" into "Note", then hitting Enter in "Note": ' +
          'the original called onSend({note: "Hi"}), and the port called onSend({text: "Hi"}).',
      ]);
    }, 120_000);
  });
};
