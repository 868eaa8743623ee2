import { expect, test } from 'vitest';
import { AmpersandMender } from '../../src-shared/formats/xml/ampersands';
import { edgesOf, fixture, noticeKinds, read, refusal } from './reading';

const graphml = (body: string, keys = '') => `<graphml>${keys}<graph>${body}</graph></graphml>`;
const gexf = (body: string) => `<gexf><graph>${body}</graph></gexf>`;
const AB = '<node id="a"/><node id="b"/>';
const EDGE = '<edge source="a" target="b"/>';

test.each(['graphml', 'gexf', 'xgmml', 'json', 'cyjs', 'cx', 'cx2'])(
  'reads the same network from %s',
  async (format) => {
    const result = await read(fixture(`formats/birds.${format}`));
    expect(result).toMatchObject({ format, weighted: true, notices: [] });
    expect(edgesOf(result)).toBe('1-2:2.5 2-3:1.5');
    expect(result.network.labels).toEqual(['Mésange', 'Wren', 'Rook']);
    expect(result.network.attributes).toEqual([{ name: 'mass', values: [11, 9, 9] }]);
  },
);

test.each([
  ['edges before nodes', graphml(EDGE + AB), 'a-b:1', []],
  ['a prefix', '<g:graphml><g:graph><g:node id="a"/></g:graph></g:graphml>', '', []],
  ['a late declaration', `\n<?xml version="1.0"?>${graphml(AB + EDGE)}`, 'a-b:1', []],
  [
    'nesting',
    graphml(`<node id="g"><graph>${AB}</graph></node>${EDGE}`),
    'a-b:1',
    ['nested-graphs'],
  ],
  ['a hyperedge', graphml(`${AB}<hyperedge><endpoint node="a"/></hyperedge>`), '', ['hyperedges']],
  ['XML in data', graphml(`${AB}<data key="x">${EDGE}</data>`), '', []],
  [
    'a padded weight with no key',
    graphml(`${AB}<edge source="a" target="b"><data key="weight">\n 3 </data></edge>`),
    'a-b:3',
    [],
  ],
  [
    'weights over time',
    gexf(`${AB}<edge source="a" target="b" weight="9"><attvalues>
      <attvalue for="weight" value="4" start="1"/><attvalue for="weight" value="2" start="2"/>
      </attvalues></edge>`),
    'a-b:4',
    ['ignored-times'],
  ],
  [
    'a hierarchy',
    gexf(`<node id="g"><nodes>${AB}</nodes></node>${EDGE}`),
    'a-b:1',
    ['nested-graphs'],
  ],
  ['a bare &', `<graph label="R&D">${AB}${EDGE}</graph>`, 'a-b:1', ['mended-markup']],
])('reads %s', async (_, text, edges, notices) => {
  const result = await read(text);
  expect([edgesOf(result), noticeKinds(result)]).toEqual([edges, notices]);
});

test.each([
  ['<data key="label"> &lt;a&amp;&#10;<![CDATA[&]]> </data>', ' <a&\n& '],
  ['<data key="d"><y:ShapeNode><y:NodeLabel>Hub<y:M/>\n</y:NodeLabel></y:ShapeNode></data>', 'Hub'],
])('takes the label from %s', async (data, label) => {
  expect((await read(graphml(`<node id="a">${data}</node>`))).network.labels).toEqual([label]);
});

test('honours the declared encoding, unless the bytes are UTF-8', async () => {
  const text = (id: string) =>
    `<?xml version="1.0" encoding="windows-1251"?><graph><node id="${id}"/></graph>`;
  expect((await read(Buffer.from(text('\xc6'), 'latin1'))).network.ids).toEqual(['Ж']);
  const resaved = await read(text('Ж'));
  expect([resaved.network.ids, noticeKinds(resaved)]).toEqual([['Ж'], ['assumed-encoding']]);
});

test.each([
  ['<graphml>\n<graph>\n<node id="a"/>', /GraphML, line 3: .*cut short/],
  ['<gexf>\n<graph></gexf>', /GEXF, line 2: unexpected close tag/],
  [`<!DOCTYPE graphml [<!ENTITY e "x">]>${graphml('<node id="&e;"/>')}`, /never expanded/],
  [graphml('<a>'.repeat(300)), /nested more than 200/],
  [graphml(`${AB}</graph><graph>`), /more than one graph/],
  [
    '<graphml><graph><node id="a"><data key="k"/></node></graph><key id="k"/></graphml>',
    /after its use/,
  ],
])('refuses bad XML, case %#', async (text, message) => {
  expect(await refusal(read(text))).toMatch(message);
});

test('mends ampersands alike wherever the chunks end', () => {
  const text = 'a&b &amp; &#38; <!-- & --> <![CDATA[ & <!-- ]]> &'.repeat(4);
  const expected = 'a&amp;b &amp; &#38; <!-- & --> <![CDATA[ & <!-- ]]> &amp;'.repeat(4);
  for (let size = 1; size < 70; size++) {
    let written = '';
    const mender = new AmpersandMender(
      (part) => (written += part),
      () => undefined,
    );
    for (let at = 0; at < text.length; at += size) mender.push(text.slice(at, at + size), false);
    mender.push('', true);
    expect(written).toBe(expected);
  }
});
