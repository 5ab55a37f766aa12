import angular from 'angular';
import ngReact, { type DialogProps, type ReactDialog } from 'ngreact-islands';
import type { Ask } from '../Inventory.js';
import { PriceTag } from './prices.js';

type QuestionProps = DialogProps<boolean> & { question: string };

const showModal = (element: HTMLDialogElement | null) => element?.showModal();

function Question({ question, close }: QuestionProps) {
  return (
    <dialog className="react" aria-label="Confirm" ref={showModal} onCancel={() => close(false)}>
      <p>{question}</p>
      <p>
        Delivery costs <PriceTag amount={5} />
      </p>
      <div className="row">
        <button onClick={() => close(true)}>Order</button>
        <button onClick={() => close(false)}>Not now</button>
      </div>
    </dialog>
  );
}

function createAsk(reactDialog: ReactDialog): Ask {
  return (question) => reactDialog.open<QuestionProps, boolean>(Question, { question }).result;
}

export const dialog = angular.module('dialog', [ngReact.name]).factory('ask', ['reactDialog', createAsk]);
