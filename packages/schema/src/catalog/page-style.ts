const INDENTS = [1, 2, 3, 4, 5, 6, 7, 8].map((depth) => `.depth-${depth} { --depth: ${depth}; }`).join('\n');

export const PAGE_STYLE = `
:root {
  color-scheme: light dark;
  --page: light-dark(#ffffff, #101318); --panel: light-dark(#f6f7f9, #171b22); --line: light-dark(#e2e5ea, #2a303b);
  --ink: light-dark(#1a1f29, #e7eaf0); --soft: light-dark(#586173, #a0a9b8);
  --accent: light-dark(#3446c8, #a3b1ff); --accent-bg: light-dark(#e9ecfd, #222a4d);
  --good: light-dark(#11663b, #7cd9a2); --good-bg: light-dark(#e2f5e9, #14301f);
  --warn: light-dark(#804d00, #f1c26b); --warn-bg: light-dark(#fdf0d5, #362a10);
  --bad: light-dark(#b02230, #ff9ea3); --bad-bg: light-dark(#fde8e9, #3c1b1f);
  --mono: ui-monospace, "SF Mono", "Cascadia Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
  --bar: 3.5rem; --side: 16.5rem;
  scroll-padding: 6rem 0;
}
[data-theme=light] { color-scheme: light; }
[data-theme=dark] { color-scheme: dark; }
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0; background: var(--page); color: var(--ink); overflow-wrap: anywhere;
  font: .9375rem/1.5 Inter, system-ui, -apple-system, "Segoe UI", sans-serif; }
h1, h2, h3, p, ul, ol, dl, dd, pre { margin: 0; padding: 0; }
ul, ol { list-style: none; }
a { color: inherit; text-decoration: none; }
h1 { font-size: 1.875rem; line-height: 1.2; letter-spacing: -.02em; }
h2 { font-size: 1.0625rem; font-weight: 600; }
small, .note { color: var(--soft); font: 400 .8125rem/1.5 Inter, system-ui, sans-serif; }
code, pre { font: .8125rem/1.6 var(--mono); unicode-bidi: isolate; }
pre { padding: .875rem 1rem; overflow: auto; border: 1px solid var(--line); border-radius: .625rem;
  background: var(--panel); font-size: .75rem; }
pre .text { color: var(--good); }
pre .literal { color: var(--accent); }
button { padding: .25rem .75rem; border: 1px solid var(--line); border-radius: .5rem; background: none;
  color: var(--soft); font: inherit; font-size: .8125rem; cursor: pointer; }
button:hover { border-color: var(--accent); color: var(--accent); }
summary { cursor: pointer; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
[tabindex="-1"]:focus { outline: none; }
.prose { white-space: pre-line; }
.lead { max-width: 46rem; margin-top: .5rem; color: var(--soft); font-size: 1rem; }
.lead b { color: var(--ink); font-weight: 600; }
.heading { display: flex; flex-wrap: wrap; align-items: center; gap: .5rem .75rem; }
.heading button { margin-left: auto; }
.skip { position: fixed; top: -4rem; left: .5rem; z-index: 3; padding: .5rem 1rem; background: var(--accent-bg); }
.skip:focus { top: .5rem; }
.missing { margin-bottom: 1.5rem; padding: .75rem 1rem; border-radius: .5rem; background: var(--warn-bg); color: var(--warn); }

.bar { position: sticky; top: 0; z-index: 2; display: flex; align-items: center; gap: 1rem; height: var(--bar);
  padding: 0 1.25rem; border-bottom: 1px solid var(--line); background: var(--page); }
.home { flex: 0 1 calc(var(--side) + .25rem); overflow: hidden; font-weight: 650; text-overflow: ellipsis; white-space: nowrap; }
.home::before { content: ""; display: inline-block; width: .75rem; height: .75rem; margin-right: .625rem;
  border-radius: 50% 50% 50% 0; background: var(--accent); }
search { position: relative; display: block; flex: 0 1 28rem; }
input { width: 100%; padding: .375rem .75rem; border: 1px solid var(--line); border-radius: .5rem;
  background: var(--panel); color: inherit; font: inherit; }
input::placeholder { color: var(--soft); }
kbd { position: absolute; top: .5rem; right: .5rem; padding: 0 .375rem; border: 1px solid var(--line);
  border-radius: .25rem; color: var(--soft); font: .75rem/1.5 var(--mono); }
input:is(:focus, :not(:placeholder-shown)) + kbd { display: none; }
.theme { display: grid; flex: none; place-items: center; width: 2.25rem; height: 2.25rem; margin-left: auto; padding: 0; }
.theme::before { content: ""; width: 1rem; height: 1rem; border: 1.5px solid; border-radius: 50%;
  background: linear-gradient(90deg, currentColor 50%, transparent 50%); }

nav { position: fixed; inset: var(--bar) auto 0 0; width: var(--side); padding: .5rem .75rem 2rem; overflow-y: auto;
  border-right: 1px solid var(--line); background: var(--panel); scroll-padding: 3rem 0; }
nav .note:not(:empty) { padding: .75rem .5rem 0; }
nav h2, .overview h2, dt, thead th { color: var(--soft); font-size: .6875rem; font-weight: 600; letter-spacing: .06em;
  text-transform: uppercase; }
nav h2 { padding: 1rem .5rem .25rem; }
nav a { display: grid; grid-template-columns: 1fr auto; gap: 0 .5rem; align-items: baseline; padding: .3125rem .5rem;
  border-radius: .375rem; font-size: .875rem; }
nav a:hover { background: var(--line); }
nav a[aria-current] { background: var(--accent-bg); color: var(--accent); font-weight: 600; }
nav em { grid-column: 1 / -1; color: var(--soft); font: .75rem/1.5 var(--mono); }
a.deprecated span, tr.deprecated th a { text-decoration: line-through; color: var(--soft); }

main { max-width: 96rem; margin-left: var(--side); padding: 2rem 2.5rem 4rem; }
.overview h2 { margin: 2rem 0 .625rem; }
.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(17rem, 100%), 1fr)); gap: .75rem; }
.cards a { display: flex; flex-direction: column; gap: .25rem; height: 100%; padding: .875rem 1rem;
  border: 1px solid var(--line); border-radius: .625rem; }
.cards a:hover { border-color: var(--accent); }
.cards b { font-weight: 600; }
.cards p { display: -webkit-box; overflow: hidden; color: var(--soft); font-size: .875rem;
  -webkit-box-orient: vertical; -webkit-line-clamp: 2; }
.cards div { display: flex; flex-wrap: wrap; gap: .375rem; margin-top: auto; padding-top: .375rem; }
.cards small { margin-right: auto; }

.event, .version { display: grid; grid-template-columns: minmax(0, 1fr); gap: 1.75rem 2.5rem; align-items: start; }
.event { margin-top: 4rem; }
.live .event { margin-top: 0; }
.live .version { display: contents; }
.live :is(article, .version):not(.shown), :root:not(.live) :is(search, .theme), :root:not(.can-copy) [data-copy] { display: none; }
dl { display: flex; flex-wrap: wrap; gap: .75rem 2.5rem; margin-top: 1.25rem; }
dd { display: flex; flex-wrap: wrap; align-items: center; gap: .25rem; min-height: 1.875rem; margin-top: .25rem; }
.versions a { padding: .1875rem .75rem; border: 1px solid var(--line); border-radius: .5rem; font-size: .875rem; }
.versions a:hover { border-color: var(--accent); }
.versions a[aria-current] { border-color: var(--accent); background: var(--accent); color: var(--page); font-weight: 600; }
.fields h2, .history h2, .example .heading { min-height: 1.875rem; margin-bottom: .5rem; }
.example details { margin-top: .75rem; color: var(--soft); font-size: .875rem; }
.example details pre { margin-top: .5rem; color: var(--ink); }

table { width: 100%; border-collapse: collapse; font-size: .875rem; }
tr { border-bottom: 1px solid var(--line); }
tr.shown { background: var(--accent-bg); }
th, td { padding: .5rem 1rem .5rem 0; text-align: left; vertical-align: baseline; }
td:last-child { padding-right: 0; }
thead th { padding-top: 0; }
tbody th { width: 28%; font: 600 .8125rem/1.6 var(--mono); }
tbody tr > :first-child { padding-left: calc(var(--depth, 0) * 1.125rem);
  background: repeating-linear-gradient(90deg, transparent 0 4px, var(--line) 4px 5px, transparent 5px 1.125rem)
    0 0 / calc(var(--depth, 0) * 1.125rem) 100% no-repeat; }
tbody th a { margin-right: .5rem; }
tbody th a:hover { color: var(--accent); text-decoration: underline; }
td small, th small { display: inline-block; font-size: .75rem; }
.type { width: 22%; color: var(--accent); font: .8125rem/1.6 var(--mono); }
.alternative { color: var(--soft); }
.alternative code { margin-right: .25rem; color: var(--ink); }
.rules { display: flex; flex-wrap: wrap; gap: .25rem; }
p + .rules:not(:empty) { margin-top: .25rem; }
.badge, .rules li { padding: .0625rem .4375rem; border-radius: .3125rem; background: var(--panel); color: var(--soft);
  font-size: .75rem; font-weight: 400; }
.rules li:not(.badge) { max-height: 4.75rem; overflow: auto; box-shadow: inset 0 0 0 1px var(--line); }
.rules code { color: var(--ink); font-size: inherit; line-height: 1; }
.badge.accent { background: var(--accent-bg); color: var(--accent); font-weight: 500; }
.badge.good { background: var(--good-bg); color: var(--good); font-weight: 500; }
.badge.warn { background: var(--warn-bg); color: var(--warn); font-weight: 500; }
.badge.bad { background: var(--bad-bg); color: var(--bad); font-weight: 500; }
${INDENTS}

.history ol > li { position: relative; margin-left: .3125rem; padding: 0 0 1rem 1.25rem; font-size: .875rem; }
.history ol > li::before { content: ""; position: absolute; top: .4375rem; left: -.25rem; width: .5625rem;
  height: .5625rem; border: 2px solid var(--accent); border-radius: 50%; box-sizing: border-box; }
.history ol > li:not(:last-child)::after { content: ""; position: absolute; inset: 1.25rem auto -.1875rem 0;
  border-left: 1px solid var(--line); }
.history h3 { display: flex; align-items: center; gap: .625rem; font-size: .9375rem; font-weight: 600; }
.history h3 a:hover { color: var(--accent); text-decoration: underline; }
.history ul li, .history ol .note { margin-top: .25rem; color: var(--soft); }
.history code { color: var(--ink); font-weight: 600; }
.history summary { list-style: none; }
.history summary::after { content: "example"; margin-left: .5rem; color: var(--accent); font-size: .75rem;
  text-decoration: underline; white-space: nowrap; }
.history pre { margin: .25rem 0 .5rem; color: var(--ink); }
.breaks { margin-left: .25rem; color: var(--bad); font-size: .75rem; }

@media (min-width: 82rem) {
  .live .event { grid-template-columns: minmax(0, 1fr) minmax(29rem, 38%); grid-template-rows: auto auto 1fr; }
  .live .version > header { grid-column: 1 / -1; }
  .live .example { grid-area: 2 / 2 / span 2; }
}
@media (max-width: 52rem) {
  .bar { gap: .75rem; padding: 0 1rem; }
  .home { flex: 0 1 auto; max-width: 40%; }
  search { flex: 1; }
  input { font-size: 1rem; text-overflow: ellipsis; }
  kbd, nav, thead, .searching main { display: none; }
  .searching nav { position: static; display: block; width: auto; min-height: calc(100vh - var(--bar)); border: 0; }
  nav a { padding: .625rem .5rem; font-size: 1rem; }
  main { margin: 0; padding: 1.25rem 1rem 3rem; }
  h1 { flex-basis: 100%; font-size: 1.5rem; }
  dl { column-gap: 1.5rem; }
  .versions a, .heading button { padding-block: .375rem; }
  tbody tr { display: flex; flex-wrap: wrap; justify-content: space-between; gap: .125rem .75rem;
    margin-left: calc((var(--depth, 1) - 1) * .75rem); padding: .625rem 0; }
  tbody tr > :is(th, td):nth-child(n) { width: auto; padding: 0; background: none; }
  tbody tr:not(.depth-0) { padding-left: .625rem; border-left: 2px solid var(--line); }
  tbody tr > td:last-child { flex-basis: 100%; }
}
@media print {
  .bar, nav, button { display: none; }
  main { margin: 0; padding: 0; }
}
`;
