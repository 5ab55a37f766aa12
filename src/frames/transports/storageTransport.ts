import { describe, fault, faultFrom } from '../../core/errors.js';
import { newId, type Transport } from './Transport.js';

const RECORD_VERSION = 1;

function readRecord(text: string): string | undefined {
  try {
    const { version, message } = JSON.parse(text) as Record<string, unknown>;
    return version === RECORD_VERSION && typeof message === 'string' ? message : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Joins tabs of one origin through web storage events. Nothing stays in the storage.
 *
 * @param storage The default is `localStorage`.
 * @example
 * const transport = storageTransport('dashboard');
 */
export function storageTransport(namespace: string, storage: Storage = localStorage): Transport {
  if (typeof namespace !== 'string')
    throw fault(`storageTransport got ${describe(namespace)} as its namespace. Pass text.`);
  // Quoted, so that no namespace is the start of another.
  const prefix = `ngreact-islands:frames:${JSON.stringify(namespace)}:`;
  const ownKey = prefix + newId();
  return {
    send(message) {
      try {
        storage.setItem(ownKey, JSON.stringify({ version: RECORD_VERSION, message }));
      } catch (error) {
        throw faultFrom(
          'storageTransport cannot write, as the storage is full or blocked. Free some, or use broadcastTransport',
          error,
        );
      }
      // The event carries the record. Removing it also makes an equal message a change again.
      storage.removeItem(ownKey);
    },
    subscribe(listener) {
      // What a tab left behind if it crashed between those two steps.
      for (const key of Object.keys(storage)) if (key.startsWith(prefix)) storage.removeItem(key);
      const onStorage = ({ storageArea, key, newValue }: StorageEvent): void => {
        const message = storageArea === storage && key?.startsWith(prefix) && newValue && readRecord(newValue);
        if (message) listener(message);
      };
      window.addEventListener('storage', onStorage);
      return () => window.removeEventListener('storage', onStorage);
    },
  };
}
