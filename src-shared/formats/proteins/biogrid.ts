import { InputError } from '../../errors';
import type { Format } from '../format';
import { type DatabaseColumns, readDatabaseTable } from './database-table';
import { findHeader } from './rows';

const HEADER = /^["#\s]*BioGRID Interaction ID"?\s*[\t,;]/i;
const ENTREZ = /^Entrez Gene Interactor [AB]$/i;
const SYMBOL = /^Official Symbol Interactor [AB]$/i;
const SYSTEMATIC_NAME = /^Systematic Name Interactor [AB]$/i;

/** No weight: the scores come from different studies, and cannot be compared. */
const COLUMNS: DatabaseColumns = {
  // Not every interactor has an Entrez id, and a symbol recurs in other organisms.
  ids: [/^BioGRID ID Interactor [AB]$/i, ENTREZ, SYMBOL],
  labels: [SYMBOL, SYSTEMATIC_NAME],
  attributes: {
    'Entrez gene': ENTREZ,
    'Systematic name': SYSTEMATIC_NAME,
    Taxon: /^Organism (ID )?Interactor [AB]$/i,
    Organism: /^Organism Name Interactor [AB]$/i,
  },
};

export const biogrid: Format = {
  name: 'biogrid',
  aliases: ['tab2', 'tab3'],
  recognises: (head) => findHeader(head, HEADER) !== undefined,
  read(input, context) {
    const header = findHeader(input.head, HEADER);
    if (header) return readDatabaseTable(input, header, COLUMNS, context);
    throw new InputError('A BioGRID table starts with the column "BioGRID Interaction ID".');
  },
};
