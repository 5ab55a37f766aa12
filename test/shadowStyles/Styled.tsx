import createCache, { type EmotionCache } from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import { createTheme, ThemeProvider, useTheme } from '@mui/material/styles';
import { useRootContainers } from 'ngreact-islands/element';
import { useMemo, type FocusEvent, type ReactNode } from 'react';

const caches = new WeakMap<HTMLElement, EmotionCache>();

function cacheFor(container: HTMLElement) {
  if (!caches.has(container)) {
    // A <style> that moves keeps its text, but loses the rules that Emotion's speedy mode inserts.
    const speedy = container === document.head ? undefined : false;
    caches.set(container, createCache({ key: 'island', container, speedy }));
  }
  return caches.get(container)!;
}

// MUI keeps Tab in a dialog by listening on the document, which hears of no move within a shadow root.
function wrapFocus({ target, currentTarget: modal }: FocusEvent) {
  if (target.parentNode !== modal) return;
  const isStop = (node: HTMLElement) =>
    node.tabIndex >= 0 && !node.matches(':disabled') && node.getClientRects().length > 0;
  const stops = Array.from(modal.querySelectorAll<HTMLElement>('*')).filter(isStop);
  if (target === stops[0]) stops.at(-2)?.focus();
  else if (target === stops.at(-1)) stops[1].focus();
}

function defaultsFor(container: HTMLElement) {
  // MUI cannot see the focus in a closed root, and would take it from a dialog's own fields.
  const disableEnforceFocus = (container.getRootNode() as ShadowRoot).mode === 'closed';
  // Only the window's edges are in a popup's way.
  const modifiers = ['flip', 'preventOverflow'].map((name) => ({ name, options: { boundary: [] } }));
  return {
    MuiModal: { defaultProps: { container, disableEnforceFocus, onFocus: wrapFocus } },
    MuiPopover: { defaultProps: { container } },
    MuiPopper: { defaultProps: { container, modifiers } },
  };
}

export function Styled({ children }: { children: ReactNode }) {
  const { styles, popups } = useRootContainers();
  const appTheme = useTheme();
  const theme = useMemo(() => createTheme(appTheme, { components: defaultsFor(popups) }), [appTheme, popups]);
  return (
    <CacheProvider value={cacheFor(styles)}>
      <ThemeProvider theme={theme}>{children}</ThemeProvider>
    </CacheProvider>
  );
}
