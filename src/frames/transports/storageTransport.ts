import { describe, fault, faultFrom } from '../../core/errors.js';
import { newId, unknownVersion, type Transport } from './Transport.js';

const RECORD_VERSION = 1;

function readRecord(text: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(text));
  } catch {
    return {};
  }
}

/** Where storage is blocked, even reading `localStorage` throws. An app can catch that, and take another transport. */
function ownStorage(): Storage {
  try {
    return localStorage;
  } catch (error) {
    throw faultFrom(
      'storageTransport cannot use localStorage, as it is blocked. Allow it, or use broadcastTransport or windowTransport',
      error,
    );
  }
}

/**
 * Joins tabs of one origin through web storage events. Nothing stays in the storage.
 *
 * @param storage The default is `localStorage`.
 * @example
 * const transport = storageTransport('dashboard');
 */
export function storageTransport(namespace: string, storage: Storage = ownStorage()): Transport {
  if (typeof namespace !== 'string')
    throw fault(`storageTransport got ${describe(namespace)} as its namespace. Pass text.`);
  // Quoted, so that no namespace is the start of another.
  const prefix = `ngreact-islands:frames:${JSON.stringify(namespace)}:`;
  const ownKey = prefix + newId();
  return {
    send(message) {
      try {
        storage.setItem(ownKey, JSON.stringify({ version: RECORD_VERSION, message }));
        // The event carries the record. Removing it also makes an equal message a change again.
        storage.removeItem(ownKey);
      } catch (error) {
        throw faultFrom(
          'storageTransport cannot write, as the storage is full or blocked. Free some or allow it, or use broadcastTransport or windowTransport',
          error,
        );
      }
    },
    subscribe(listener, onError) {
      try {
        // What a tab left behind if it crashed between those two steps.
        for (const key of Object.keys(storage)) if (key.startsWith(prefix)) storage.removeItem(key);
      } catch {
        // Each side sends as soon as it listens, and the failure is reported there.
      }
      const onStorage = ({ storageArea, key, newValue }: StorageEvent): void => {
        if (storageArea !== storage || !key?.startsWith(prefix) || !newValue) return;
        const { version, message } = readRecord(newValue);
        if (version === RECORD_VERSION) {
          if (typeof message === 'string') listener(message);
        } else if (typeof version === 'number') onError?.(unknownVersion('storage record', version));
      };
      window.addEventListener('storage', onStorage);
      return () => window.removeEventListener('storage', onStorage);
    },
  };
}
