import { fault } from '../../core/errors.js';
import { useSurroundings } from './surroundings.js';
import { useApply } from './useApply.js';
import { useWatch } from './useWatch.js';

/** The state of an island's `ng-model`. */
export interface NgModelState {
  /** `undefined` while an asynchronous validator is pending. */
  valid: boolean | undefined;
  dirty: boolean;
  touched: boolean;
  /** The keys of the validators that fail, as in `$error`. */
  errors: Readonly<Record<string, boolean>>;
  /** Sets a validator of the component's own, as `$setValidity` does. */
  setValidity: (key: string, isValid: boolean) => void;
}

/**
 * Reads and sets the validity of the nearest island's `ng-model`.
 *
 * @example
 * const { errors, touched, setValidity } = useNgModel();
 */
export function useNgModel(): NgModelState {
  const { model } = useSurroundings('useNgModel');
  if (!model) throw fault("useNgModel found no form control. Put ng-model on the island's element.");
  const state = useWatch(
    () => ({ valid: model.$valid, dirty: model.$dirty, touched: model.$touched, errors: model.$error }),
    'snapshot',
  );
  return { ...state, setValidity: useApply((key: string, isValid: boolean) => model.$setValidity(key, isValid)) };
}
