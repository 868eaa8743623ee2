import { escapeUTF8 as escape } from 'entities/escape';
import { chartToSvg } from '../../src-shared/charts/svg';
import type { Block, Cell, Column, Figure } from '../../src-shared/reports/document';
import type { ReportDocument, Table } from '../../src-shared/reports/document';
import { STYLE } from './html-style';

const CHART_SIZE = { width: 430, height: 250 };
const CHART_COLORS = { text: '#596171', grid: '#dfe2e7' };

/** One file that runs no script and loads nothing. */
export function renderHtml({ title, subtitle, blocks }: ReportDocument): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escape(title)}</title>
<style>${STYLE}</style>
</head>
<body>
<main>
<h1>${escape(title)}</h1>
<p class="subtitle">${escape(subtitle)}</p>
${blocks.map(renderBlock).join('\n')}
</main>
</body>
</html>
`;
}

function renderBlock(block: Block): string {
  switch (block.type) {
    case 'heading':
      return `<h2>${escape(block.text)}</h2>`;
    case 'paragraph':
      return `<p>${escape(block.text)}</p>`;
    case 'callout':
      return `<p class="callout ${block.tone}">${escape(block.text)}</p>`;
    case 'command':
      return `<pre>${escape(block.text)}</pre>`;
    case 'picture':
      return `<figure class="picture">${block.svg}<figcaption>${escape(block.caption)}</figcaption></figure>`;
    case 'table':
      return renderTable(block);
    case 'charts':
      return `<div class="charts">${block.figures.map(renderFigure).join('\n')}</div>`;
  }
}

function renderTable({ label, columns, groups }: Table): string {
  const head = columns.map((column) => renderCell('th', { text: column.title }, column)).join('');
  const renderRow = (cells: Cell[]): string =>
    `<tr>${cells.map((cell, index) => renderCell('td', cell, columns[index])).join('')}</tr>`;
  const bodies = groups.map((rows) => `<tbody>${rows.map(renderRow).join('\n')}</tbody>`);
  const table = `<table><thead><tr>${head}</tr></thead>\n${bodies.join('\n')}</table>`;
  return `<section class="table" aria-label="${escape(label)}" tabindex="0">${table}</section>`;
}

function renderCell(tag: 'th' | 'td', { text, tone }: Cell, { isFigure }: Column): string {
  const classes = [isFigure && 'figure', tone].filter(Boolean).join(' ');
  return `<${tag}${classes && ` class="${classes}"`}>${escape(text)}</${tag}>`;
}

function renderFigure({ caption, define }: Figure): string {
  const svg = chartToSvg(define(CHART_SIZE, CHART_COLORS));
  return `<figure><figcaption>${escape(caption)}</figcaption>${svg}</figure>`;
}
