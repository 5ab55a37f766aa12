import { useRouter, useSref } from '@uirouter/react';
import type { Part } from '../Inventory.js';
import { PartForm } from './PartForm.js';

/** The state `parts.edit`. Its resolve `part` arrives as a prop. */
export function EditPage({ part }: { part: Part }) {
  const { stateService } = useRouter();
  const cancel = <a {...useSref('parts')}>Cancel</a>;
  return <PartForm part={part} cancel={cancel} onSaved={() => stateService.go('parts')} />;
}
