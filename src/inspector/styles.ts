/** In the inspector's shadow root. `all: initial` stops what would be inherited from the page. */
export const STYLES = `
:host { all: initial !important; }
* { box-sizing: border-box; }
.outlines { position: fixed; top: 0; left: 0; z-index: 2147483646; }
.outline { position: absolute; outline: 1px solid #0b7285; background: #0b72850d; pointer-events: none; }
.outline span { position: absolute; z-index: 1; padding: 0 4px; font: 10px/14px system-ui, sans-serif; white-space: nowrap; color: #fff; background: #0b7285; opacity: 0.75; }
.inside { right: 0; }
.above { bottom: 100%; left: -1px; }
.below { top: 100%; left: -1px; }
.outline.active { outline: 2px solid #c2410c; background: #c2410c22; }
.outline.active span { z-index: 2; background: #c2410c; opacity: 1; }
.panel { position: fixed; z-index: 2147483647; display: flex; flex-direction: column; max-width: calc(100vw - 16px); overflow: hidden;
  font: 12px/1.5 system-ui, sans-serif; color: #1f2933; background: #fff; border: 1px solid #b8c2cc; border-radius: 8px; box-shadow: 0 4px 20px #0003; }
.mini { width: 520px; height: 220px; }
.half { width: max(50vw, 640px); height: 50vh; }
.full { width: calc(100vw - 16px); height: calc(100vh - 16px); }
.top-left, .top-right { top: 8px; }
.bottom-left, .bottom-right { bottom: 8px; }
.top-left, .bottom-left { left: 8px; }
.top-right, .bottom-right { right: 8px; }
header { display: flex; flex-wrap: wrap; gap: 6px; padding: 6px; background: #f1f4f7; }
button, select, input { padding: 2px 8px; font: inherit; color: inherit; background: #fff; border: 1px solid #b8c2cc; border-radius: 5px; }
button { cursor: pointer; }
input { flex: 1; width: 60px; }
:focus-visible { outline: 2px solid #c2410c; outline-offset: 1px; }
.toggle, [aria-pressed='true'] { color: #fff; background: #0b7285; border-color: #0b7285; font-weight: 600; }
.content { flex: 1; overflow: auto; }
.app { padding: 12px; font-size: 16px; }
::slotted(*) { display: block !important; }
table { width: 100%; border-collapse: collapse; font: inherit; font-variant-numeric: tabular-nums; }
caption { caption-side: bottom; padding: 6px; }
th, td { padding: 3px 8px; text-align: left; }
thead th { position: sticky; top: 0; font-weight: 500; white-space: nowrap; color: #52606d; background: #fff; }
tbody { border-top: 1px solid #e4e8ec; }
tbody:hover { background: #f7f9fa; }
tr > :is(:nth-child(3), :nth-child(5)) { text-align: right; white-space: nowrap; }
tbody button { padding: 0; border: 0; background: none; font-weight: 600; text-align: left; }
tbody th button::before { content: '▸\\a0' / ''; }
tbody th button[aria-expanded='true']::before { content: '▾\\a0' / ''; }
.member tr > :first-child { padding-left: 22px; }
.member button { font-weight: 400; }
.waiting { margin-top: 8px; }
.waiting thead th { background: #f1f4f7; }
.waiting tbody th { font-weight: 600; }
.slow { color: #b42318; font-weight: 700; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 2px 12px; margin: 0 0 4px; padding: 6px 10px; background: #f1f4f7; border-radius: 5px; font-family: ui-monospace, monospace; }
dt { color: #0b7285; }
dt.watch { color: #52606d; }
dd { margin: 0; overflow-wrap: anywhere; }
`;
