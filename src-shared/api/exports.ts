/** The formats in which the app saves a network, by extension. */
export const EXPORT_FORMATS = {
  csv: 'CSV',
  xlsx: 'Excel',
  sif: 'SIF',
  graphml: 'GraphML',
  gexf: 'GEXF',
  cx2: 'CX2',
} as const;

export type ExportFormat = keyof typeof EXPORT_FORMATS;

export interface ExportedFile {
  base64: string;
  /** What the format could not hold. */
  warnings: string[];
}
