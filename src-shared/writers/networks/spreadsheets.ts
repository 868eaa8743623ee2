import type { Network, NodeAttribute } from '../../network/network';
import { csvLines } from '../tables/csv';
import type { Cell, Sheet } from '../tables/sheet';
import { xlsxChunks } from '../tables/xlsx';
import type { Writer } from '../types';
import { attributesBeside, fitText, type TextRule } from './fit';
import { edgeRecords, loneNodes } from './records';

const CELL_TEXT: TextRule = {
  clean: (text) =>
    text
      .replace(/\r\n?/g, '\n')
      .replace(/(?![\t\n])[\p{Cc}\p{Cs}]/gu, '\ufffd')
      .trim(),
  limit: 'A table cannot hold outer spaces or control characters',
};

export const CSV_WRITER: Writer = {
  name: 'CSV',
  extension: '.csv',
  write: (network, _, warn) => csvLines(edgeSheet(fitText(network, CELL_TEXT, warn))),
};

export const XLSX_WRITER: Writer = {
  name: 'Excel',
  extension: '.xlsx',
  write(original, _, warn) {
    const network = fitText(original, CELL_TEXT, warn);
    return xlsxChunks([edgeSheet(network), nodeSheet(network)]);
  },
};

/** One table holds everything: each row also describes its two ends. */
function edgeSheet(network: Network): Sheet {
  const { ids, labels } = network;
  const hasLabels = labels.some((label, node) => label !== ids[node]);
  const columns = nodeColumns(network).slice(hasLabels ? 0 : 1);
  const names = columns.flatMap(({ name }) => [`source_${name}`, `target_${name}`]);
  function* rows(): Generator<Cell[]> {
    for (const [source, target, weight] of edgeRecords(network)) {
      const details = columns.flatMap(({ values }) => [values[source], values[target]]);
      yield [ids[source], ids[target], weight, ...details];
    }
    for (const node of loneNodes(network)) {
      yield [ids[node], null, null, ...columns.flatMap(({ values }) => [values[node], null])];
    }
  }
  return { name: 'Edges', header: ['source', 'target', 'weight', ...names], rows: rows() };
}

function nodeSheet(network: Network): Sheet {
  const columns = nodeColumns(network);
  return {
    name: 'Nodes',
    header: ['id', ...columns.map(({ name }) => name)],
    rows: network.ids.map((id, node) => [id, ...columns.map(({ values }) => values[node])]),
  };
}

function nodeColumns(network: Network): NodeAttribute[] {
  return [{ name: 'label', values: network.labels }, ...attributesBeside(['id', 'label'], network)];
}
