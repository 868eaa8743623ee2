import { InputError } from '../../errors';
import type { Format, FormatFindings, ReadContext, TextInput } from '../format';
import { defaultLayout } from '../table/layout';
import { type Row, RowAssembler } from '../table/rows';
import { forEachLine } from '../text/lines';
import { MatrixReader } from './reader';
import { isMatrix, matrixRows } from './recognise';
import { MIN_SHAPE_ROWS, SHAPE_ROWS } from './shape';

const MAX_SAMPLE_CELLS = 100_000;

export const matrix: Format = {
  name: 'matrix',
  aliases: ['adjacency', 'adjacency-matrix'],
  recognises: isMatrix,
  read,
};

async function read({ head, chunks }: TextInput, context: ReadContext): Promise<FormatFindings> {
  if (context.options.weight !== undefined) {
    throw new InputError(
      'A matrix has no column for --weight; for an edge list, add --format edge-list.',
    );
  }
  const { delimiter } = defaultLayout(head);
  const assembler = new RowAssembler(delimiter);
  const sample: Row[] = [];
  let sampleCells = 0;
  let reader: MatrixReader | undefined;
  const addRow = (cells: string[], line: number): void => {
    if (reader) return reader.addRow({ cells, line });
    sample.push({ cells, line });
    sampleCells += cells.length;
    if (
      sample.length === SHAPE_ROWS ||
      (sample.length >= MIN_SHAPE_ROWS && sampleCells > MAX_SAMPLE_CELLS)
    ) {
      reader = new MatrixReader(sample, delimiter, context);
    }
  };
  await forEachLine(chunks, matrixRows(assembler, delimiter, addRow));
  assembler.finish();
  return (reader ?? new MatrixReader(sample, delimiter, context)).finish();
}
