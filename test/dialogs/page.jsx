import Dialog from '@mui/material/Dialog';
import angular from 'angular';
import 'angular-ui-bootstrap';
import ngReact from 'ngreact-islands';
import React, { useEffect, useLayoutEffect, useRef, useState } from 'react';

const injector = angular.bootstrap(document.body, [ngReact.name, 'ui.bootstrap']);

function Fields() {
  const [clicks, setClicks] = useState(0);
  return (
    <>
      <input id="dialog-first" autoFocus />
      <input id="dialog-second" />
      <button id="dialog-count" onClick={() => setClicks(clicks + 1)}>{`${clicks} clicks`}</button>
      <button id="dialog-opener" onClick={() => openModal()}>
        Open a modal
      </button>
    </>
  );
}

/** Each gets `above`, since what is on top is a matter of style, and of the remedies in the docs. */
const dialogs = {
  'a plain dialog': ({ above, dismiss }) => (
    <dialog open style={{ top: 300, zIndex: above ? 2000 : 1 }} onKeyDown={({ key }) => key === 'Escape' && dismiss()}>
      <Fields />
    </dialog>
  ),
  'a dialog that listens on the document': function Listening({ dismiss }) {
    useEffect(() => {
      const onKey = ({ key, defaultPrevented }) => key === 'Escape' && !defaultPrevented && dismiss();
      document.addEventListener('keydown', onKey);
      return () => document.removeEventListener('keydown', onKey);
    }, []);
    return (
      <dialog open style={{ top: 300, zIndex: 2000 }}>
        <Fields />
      </dialog>
    );
  },
  'a modal <dialog>': function Native({ dismiss }) {
    const ref = useRef();
    useLayoutEffect(() => ref.current.showModal(), []);
    return (
      <dialog ref={ref} onClose={dismiss}>
        <Fields />
      </dialog>
    );
  },
  "MUI's dialog": ({ above, dismiss }) => (
    <Dialog
      open
      onClose={dismiss}
      transitionDuration={0}
      {...(!above && { disableEnforceFocus: true, sx: { zIndex: 1000 } })}
    >
      <Fields />
    </Dialog>
  ),
};

const MODAL_FIELDS = `<input id="modal-first"><input id="modal-second">
  <button id="modal-count" onclick="this.textContent = '1 clicks'">0 clicks</button>
  <button id="modal-opener" onclick="openDialog(true)">Open a dialog</button>`;

function bootstrapModal(parent) {
  const html = `<div class="modal" tabindex="-1"><div class="modal-dialog"><div class="modal-content">${MODAL_FIELDS}`;
  const modal = parent.appendChild(angular.element(html)[0]);
  if (parent.matches('dialog'))
    modal.addEventListener('keydown', (event) => event.key === 'Escape' && event.preventDefault());
  return modal;
}

const modals = {
  $uibModal: (parent) =>
    injector.get('$rootScope').$apply(() => {
      const options = { template: MODAL_FIELDS, animation: false, appendTo: angular.element(parent) };
      injector.get('$uibModal').open(options).result.catch(angular.noop);
    }),
  'Bootstrap 3': (parent) => window.jQuery(bootstrapModal(parent)).modal(),
  'Bootstrap 5': (parent) => new window.bootstrap.Modal(bootstrapModal(parent)).show(),
};

const query = new URLSearchParams(location.search);
const openModal = () => modals[query.get('modal')](document.querySelector('dialog:modal') ?? document.body);
const openDialog = (above) => injector.get('reactDialog').open(dialogs[query.get('dialog')], { above });
Object.assign(window, { openModal, openDialog });
