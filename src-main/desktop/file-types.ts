/**
 * The files that the installed app offers to open, by extension. Densek reads more, but `csv`,
 * `txt`, `json`, `xlsx`, `dot`, `net` and the like mostly belong to other programs.
 */
export const FILE_TYPES = [
  { extension: 'graphml', name: 'GraphML', mimeType: 'application/graphml+xml' },
  { extension: 'gexf', name: 'GEXF', mimeType: 'application/gexf+xml' },
  { extension: 'gml', name: 'GML', mimeType: 'text/x-gml' },
  { extension: 'xgmml', name: 'XGMML', mimeType: 'application/x-xgmml+xml' },
  { extension: 'gdf', name: 'GDF', mimeType: 'text/x-gdf' },
  { extension: 'cx2', name: 'CX2', mimeType: 'application/x-cx2+json' },
  { extension: 'cyjs', name: 'Cytoscape.js', mimeType: 'application/x-cyjs+json' },
  { extension: 'paj', name: 'Pajek', mimeType: 'text/x-pajek' },
  { extension: 'mitab', name: 'PSI-MITAB', mimeType: 'text/x-mitab' },
];
