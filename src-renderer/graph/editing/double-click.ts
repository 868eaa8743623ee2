import type { Core, EventObject } from 'cytoscape';

/**
 * Returns the undoing. Cytoscape.js's `dbltap` takes any two clicks within 250 ms, however far
 * apart, so it is the browser that judges, by the user's own setting.
 */
export function onDoubleClick(cy: Core, listener: (event: EventObject) => void): () => void {
  const container = cy.container();
  let lastTap: EventObject | undefined;
  const remember = (event: EventObject): void => void (lastTap = event);
  const report = (): void => lastTap && listener(lastTap);
  cy.on('tapend', remember);
  container?.addEventListener('dblclick', report);
  return () => {
    cy.off('tapend', remember);
    container?.removeEventListener('dblclick', report);
  };
}
