import fc from 'fast-check';
import { encodeUrl, pathOf, urlOf } from './urls';

describe('the URLs of a router', () => {
  const urls = fc
    .array(fc.constantFrom('%', '%25', '%C3', '%A9', '%2', 'a', '/', '?', '#', ' ', '\n', 'é', '😀', '\ud83d'))
    .map((parts) => `/${parts.join('')}`);
  const always = (check) => expect(() => fc.assert(fc.property(urls, check))).not.toThrow();

  it('can be decoded once encoded', () => always((url) => void decodeURIComponent(encodeUrl(url))));

  it('are encoded only once', () => always((url) => encodeUrl(encodeUrl(url)) === encodeUrl(url)));

  it('are the sum of their parts', () => always((url) => urlOf(pathOf(url)) === url));
});
