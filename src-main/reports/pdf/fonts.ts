import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { create, type Font } from 'fontkit';
import type { ContentText } from 'pdfmake/interfaces';

const locate = createRequire(import.meta.url).resolve;

/** `symbols` stands in for the characters that the other two lack. */
export const FONTS = {
  text: {
    normal: locate('pdfmake/fonts/Roboto/Roboto-Regular.ttf'),
    bold: locate('pdfmake/fonts/Roboto/Roboto-Medium.ttf'),
  },
  code: { normal: locate('dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf') },
  symbols: {
    normal: locate('dejavu-fonts-ttf/ttf/DejaVuSans.ttf'),
    bold: locate('dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf'),
  },
};

type FontName = keyof typeof FONTS;

const NOT_PLAIN_ASCII = /[^\n -~]/gu;
const opened = new Map<FontName, Font>();

/** Text in stretches, each in a font that has its characters. */
export function typeset(text: string, preferred: FontName = 'text'): ContentText[] {
  const stretches: { text: string; font: FontName }[] = [];
  for (const character of spellOutMissing(text)) {
    const font = hasGlyph(preferred, character) ? preferred : 'symbols';
    const last = stretches.at(-1);
    if (last?.font === font) last.text += character;
    else stretches.push({ text: character, font });
  }
  return stretches;
}

/** A drawing has one font for all its labels. */
export function typesetSvg(markup: string): { svg: string; font: FontName } {
  const svg = spellOutMissing(markup);
  const isCovered = (svg.match(NOT_PLAIN_ASCII) ?? []).every((one) => hasGlyph('text', one));
  return { svg, font: isCovered ? 'text' : 'symbols' };
}

/** In ems, without kerning. */
export function measure(text: string): number {
  let width = 0;
  for (const character of spellOutMissing(text)) {
    const font = open(hasGlyph('text', character) ? 'text' : 'symbols');
    width += font.glyphForCodePoint(codeOf(character)).advanceWidth / font.unitsPerEm;
  }
  return width;
}

/** Empty boxes would make different labels look the same, so such characters show their code. */
function spellOutMissing(text: string): string {
  return text
    .normalize()
    .replace(/\r\n?/g, '\n')
    .replace(NOT_PLAIN_ASCII, (character) => {
      if (character === '\t') return ' ';
      if (hasGlyph('symbols', character)) return character;
      return `[U+${codeOf(character).toString(16).toUpperCase().padStart(4, '0')}]`;
    });
}

function hasGlyph(name: FontName, character: string): boolean {
  return character === '\n' || open(name).hasGlyphForCodePoint(codeOf(character));
}

function open(name: FontName): Font {
  const font = opened.get(name) ?? (create(readFileSync(FONTS[name].normal)) as Font);
  opened.set(name, font);
  return font;
}

function codeOf(character: string): number {
  return character.codePointAt(0) ?? 0;
}
