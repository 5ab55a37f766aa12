import angular, { type IHttpService, type ISCEService } from 'angular';
import { useCallback } from 'react';
import ngReact, { type ReactDirective } from 'ngreact-islands';
import { useRemote } from 'ngreact-islands/remote';
import ngReactRemote from 'ngreact-islands/remote/angularjs';

async function resolve(name: string, version: number): Promise<string> {
  const response = await fetch(`registry/${name}/${version}`, {
    headers: { Authorization: 'Bearer example-token' },
  });
  if (!response.ok) throw new Error(`the registry said ${response.status}`);
  return (await response.json()).url;
}

function TideTable({ version }: { version: number }) {
  const url = useCallback(() => resolve('tides', version), [version]);
  const remote = useRemote({ url, format: 'commonjs' });
  if (remote.component) return <remote.component port="Brest" />;
  if (!remote.error) return <p className="react">Loading…</p>;
  return (
    <div className="react" role="alert">
      <h2>Unavailable ({remote.error.code})</h2>
      <small>{remote.error.message}</small>
      <button onClick={remote.retry}>Try again</button>
    </div>
  );
}

class Page {
  static $inject = ['$http', '$sce'];
  up = true;
  version = 1;
  directUrl?: unknown;

  constructor(
    private readonly $http: IHttpService,
    $sce: ISCEService,
  ) {
    this.tellServer()
      .then(() => resolve('tides', 1))
      .then((url) => (this.directUrl = $sce.trustAsResourceUrl(url)));
  }

  tellServer() {
    return this.$http.post(this.up ? 'up' : 'down', null);
  }
}

angular
  .module('app', [ngReact.name, ngReactRemote.name])
  .controller('Page', Page)
  .directive('tideTable', [
    'reactDirective',
    (reactDirective: ReactDirective) => reactDirective(TideTable),
  ]);
