import { Link, Navigate, Outlet, Route, Routes, useNavigate, useParams } from 'react-router';
import { useService, useWatch } from 'ngreact-islands';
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
  const { sku } = useParams();
  const navigate = useNavigate();
  const part = useService('inventory').find(sku!);
  if (!part) return <Navigate to="/parts" replace />;
  const cancel = <Link to="/parts">Cancel</Link>;
  return <PartForm key={sku} part={part} cancel={cancel} onSaved={() => navigate('/parts')} />;
}

export const Shell = () => (
  <Routes>
    <Route path="/parts" element={<Parts />}>
      <Route index element={<p className="hint">Choose a part to edit it.</p>} />
      <Route path=":sku" element={<Edit />} />
    </Route>
    <Route path="*" element={<Navigate to="/parts" replace />} />
  </Routes>
);
