import { Link, Navigate, Outlet, redirect, useLoaderData, useNavigate, type RouteObject } from 'react-router';
import { useService, useWatch } from 'ngreact-islands';
import type { Inventory, Part } from '../Inventory.js';
import { StockSummary } from './containers.js';
import { PartForm } from './PartForm.js';
import { PartList } from './PartList.js';

function Parts() {
  const inventory = useService('inventory');
  return (
    <main>
      <StockSummary parts={useWatch(() => inventory.parts, 'snapshot')} />
      <PartList />
      <Outlet />
    </main>
  );
}

function Edit() {
  const part = useLoaderData<Part>();
  const navigate = useNavigate();
  const cancel = <Link to="/parts">Cancel</Link>;
  return <PartForm key={part.sku} part={part} cancel={cancel} onSaved={() => navigate('/parts')} />;
}

export const createRoutes = (inventory: Inventory): RouteObject[] => [
  {
    path: '/parts',
    Component: Parts,
    HydrateFallback: () => null,
    children: [
      { index: true, element: <p className="hint">Choose a part to edit it.</p> },
      {
        path: ':sku',
        loader: ({ params }) => inventory.find(params.sku!) ?? redirect('/parts'),
        Component: Edit,
      },
    ],
  },
  { path: '*', element: <Navigate to="/parts" replace /> },
];
