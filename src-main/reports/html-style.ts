/** The app's light theme, for the screen and for paper. */
export const STYLE = `
body { margin: 0; background: #fff; color: #1a1e26; font: 15px/1.55 Inter, system-ui, sans-serif; }
main { max-width: 920px; margin: 0 auto; padding: 56px 24px 80px; }
h1 { margin: 0; font-size: 30px; line-height: 1.2; letter-spacing: -0.02em; }
h2 { margin: 44px 0 8px; font-size: 19px; letter-spacing: -0.01em; break-after: avoid; }
p { margin: 10px 0; overflow-wrap: anywhere; }
.subtitle { margin: 6px 0 24px; color: #596171; }
.good { color: #0b6e4b; }
.warn { color: #855400; }
.bad { color: #b3261e; }
.callout { margin: 18px 0; padding: 12px 16px; border-radius: 6px; break-inside: avoid; }
.callout.good { background: #def3e9; }
.callout.warn { background: #fbf0d6; }
.callout.bad { background: #fbe6e4; }
.table { margin: 16px 0; overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; }
th, td { padding: 4px 10px; text-align: left; vertical-align: top; overflow-wrap: break-word; }
th { padding-block: 7px; background: #f4f5f7; color: #596171; font-weight: 600; }
tr { border-bottom: 1px solid #eef0f3; break-inside: avoid; }
tr:last-child { border-bottom-color: #c3c8d1; }
td:first-child, td.bad, td.warn { font-weight: 600; }
.figure { text-align: right; }
td.figure { white-space: nowrap; }
.charts { display: grid; grid-template-columns: repeat(auto-fit, minmax(310px, 1fr)); gap: 28px 40px; margin: 22px 0; }
figure { margin: 0; break-inside: avoid; }
figcaption { margin-bottom: 8px; font-size: 13px; font-weight: 600; }
svg { display: block; max-width: 100%; height: auto; overflow: visible; }
.picture svg { max-height: 760px; margin: 0 auto; }
.picture figcaption { margin: 4px 0 0; color: #596171; font-weight: 400; text-align: center; }
pre { padding: 12px 16px; border-radius: 6px; background: #f4f5f7; font: 13px/1.5 ui-monospace, monospace; white-space: pre-wrap; overflow-wrap: anywhere; }
@media print {
  main { padding: 0; }
  table { font-size: 10px; }
  th, td { padding-inline: 5px; }
}
`;
