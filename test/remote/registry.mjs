import { remoteComponent } from 'ngreact-islands/remote';

export function connectRegistry(base, getToken) {
  async function get(url, init) {
    // The registry may name files on other servers, which must not see the token.
    const isRegistry = new URL(url).origin === new URL(base).origin;
    return fetch(url, { ...init, headers: isRegistry ? { Authorization: `Bearer ${await getToken()}` } : {} });
  }

  async function ask(...path) {
    const response = await get([base, ...path.map(encodeURIComponent)].join('/'));
    if (!response.ok) throw new Error(`the registry answered ${response.status} for ${path.join('/')}`);
    return response.json();
  }

  return {
    list: () => ask('components'),
    component(id, options) {
      const [, name, version = 'latest'] = /^(@?[^@]*)(?:@(.+))?/.exec(id);
      const url = async () => new URL((await ask('components', name, version)).url, `${base}/`).href;
      return remoteComponent({ url, format: 'commonjs', fetch: get, ...options });
    },
  };
}
