import { checkLimit } from '../../network/limits';
import { builtInFormat, numberShower, unescapeText } from './cell-values';
import type { Parts } from './parts';

const MAX_INDEX_BYTES = 50_000_000;
const MAX_SHARED_STRING_BYTES = 500_000_000;
const MAX_SHARED_STRINGS = 20_000_000;

export interface Sheet {
  name: string;
  path: string;
  isHidden: boolean;
}

export interface Workbook {
  parts: Parts;
  sheets: Sheet[];
  sharedStrings: string[];
  /** By the number of a cell's style. */
  numberShowers: ((value: number) => string)[];
}

export async function readWorkbook(parts: Parts): Promise<Workbook> {
  const relations = await readRelations(parts);
  const pathOf = (type: string): string | undefined =>
    relations.find((relation) => relation.type === type)?.path;
  const sheets: Sheet[] = [];
  let startsIn1904 = false;
  await parts.parse(
    'xl/workbook.xml',
    {
      open(name, attributes) {
        if (name === 'workbookPr') startsIn1904 ||= /^(1|true)$/.test(attributes.date1904 ?? '');
        if (name !== 'sheet') return;
        const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
        const relation = relations.find((candidate) => candidate.id === id);
        if (relation?.type !== 'worksheet') return;
        const isHidden = /hidden/i.test(attributes.state ?? '');
        sheets.push({ name: attributes.name ?? '', path: relation.path, isHidden });
      },
    },
    MAX_INDEX_BYTES,
  );
  const [stringsPath, stylesPath] = [pathOf('sharedStrings'), pathOf('styles')];
  const formats = stylesPath ? await readNumberFormats(parts, stylesPath) : [];
  return {
    parts,
    sheets,
    sharedStrings: stringsPath ? await readSharedStrings(parts, stringsPath) : [],
    numberShowers: formats.map((format) => numberShower(format, startsIn1904)),
  };
}

interface Relation {
  id?: string;
  type?: string;
  path: string;
}

async function readRelations(parts: Parts): Promise<Relation[]> {
  const relations: Relation[] = [];
  await parts.parse(
    'xl/_rels/workbook.xml.rels',
    {
      open(_, { Id, Type, Target = '' }) {
        const path = Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`;
        relations.push({ id: Id, type: Type?.split('/').at(-1), path });
      },
    },
    MAX_INDEX_BYTES,
  );
  return relations;
}

async function readSharedStrings(parts: Parts, path: string): Promise<string[]> {
  const strings: string[] = [];
  let runs = '';
  await parts.parse(
    path,
    {
      close(name, text, parent) {
        // rPh holds a reading aid, which is not part of the text.
        if (name === 't' && parent !== 'rPh') runs += text;
        if (name !== 'si') return;
        checkLimit(strings.push(unescapeText(runs)), MAX_SHARED_STRINGS, 'different texts');
        runs = '';
      },
    },
    MAX_SHARED_STRING_BYTES,
  );
  return strings;
}

async function readNumberFormats(parts: Parts, path: string): Promise<string[]> {
  const custom = new Map<number, string>();
  const ids: number[] = [];
  await parts.parse(
    path,
    {
      open(name, { numFmtId, formatCode = '' }, parent) {
        if (parent === 'numFmts') custom.set(Number(numFmtId), formatCode);
        if (name === 'xf' && parent === 'cellXfs') ids.push(Number(numFmtId));
      },
    },
    MAX_INDEX_BYTES,
  );
  return ids.map((id) => custom.get(id) ?? builtInFormat(id));
}
