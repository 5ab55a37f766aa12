import { isUtf8 } from 'node:buffer';

/** Where a file has no byte-order mark, UTF-16 still shows by the zero bytes of its ASCII. */
function guessUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, 512);
  if (!sample.includes(0)) return undefined;
  const zeros = [0, 0];
  sample.forEach((byte, index) => byte || zeros[index % 2]++);
  return zeros[1] > sample.length / 4 ? 'utf-16le' : zeros[0] > sample.length / 4 ? 'utf-16be' : undefined;
}

function decode(bytes: Buffer): string {
  const mark = bytes.length > 1 && bytes.readUInt16BE(0);
  const utf16 = mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : guessUtf16(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  // Names are ASCII, on which all the legacy code pages agree.
  return bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1').replace(/^(\uFEFF|\xef\xbb\xbf)/, '');
}

/** A file's text, whatever its encoding, with `\n` for every line end. */
export const decodeText = (bytes: Buffer): string => decode(bytes).replace(/\r\n?/g, '\n').replace(/\x1a$/, ''); // eslint-disable-line no-control-regex
