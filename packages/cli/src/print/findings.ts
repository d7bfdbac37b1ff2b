import type { Finding } from '@tidings/schema/internal';
import { printable, type Terminal } from '../terminal.js';
import { shortPath, shown, withShortPaths } from './paths.js';

const WHO_BREAKS: Readonly<Record<Finding['breaks'], string>> = {
  'old-readers': 'old readers',
  'new-readers': 'new readers',
  nobody: 'nobody, but the version did not change',
};

/** For people: one block for each pair of versions. */
export function printFindings(findings: readonly Finding[], terminal: Terminal): void {
  let heading = '';
  for (const finding of findings) {
    if (heading !== headingOf(finding)) {
      heading = headingOf(finding);
      const file = terminal.style('dim', printable(shortPath(finding.file, terminal.cwd)));
      terminal.print(`${terminal.style('bold', printable(heading))}  ${file}`);
    }
    terminal.print(`  ${terminal.style('red', '✖')} ${printable(summaryOf(finding))}`);
    for (const [label, text] of detailsOf(finding)) {
      terminal.print(`    ${terminal.style('dim', `${label}:`.padEnd(8))} ${shown(text, terminal)}`);
    }
    terminal.print('');
  }
}

/** As workflow commands, which GitHub Actions shows on the pull request. */
export function printAnnotations(findings: readonly Finding[], terminal: Terminal): void {
  const data = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
  const property = (text: string): string => data(text).replace(/[:,]/g, encodeURIComponent);
  for (const finding of findings) {
    const file = shortPath(finding.file, terminal.env.GITHUB_WORKSPACE ?? terminal.cwd);
    const details = detailsOf(finding).map(([label, text]) => `${label}: ${shown(text, terminal)}`);
    const message = [printable(`${headingOf(finding)}: ${summaryOf(finding)}`), ...details].join('\n');
    terminal.print(`::error file=${property(file)},title=${property(printable(headingOf(finding)))}::${data(message)}`);
  }
}

/** For programs, with paths from the working folder. */
export function findingsAsJson(findings: readonly Finding[], cwd: string): object[] {
  return findings.map((finding) => ({
    ...finding,
    file: shortPath(finding.file, cwd),
    advice: withShortPaths(finding.advice, cwd),
  }));
}

function headingOf({ kind, type, version, against }: Finding): string {
  if (kind === 'removed') return `${type} ${version}`;
  return `${type} ${version} against ${kind === 'unversioned' ? 'the stored ' : ''}${against}`;
}

function summaryOf({ kind, path, description }: Finding): string {
  return kind === 'removed' ? `the event ${description}` : `${path || '(the payload)'}: ${description}`;
}

function detailsOf(finding: Finding): [label: string, text: string][] {
  const details: [string, string][] = [['breaks', WHO_BREAKS[finding.breaks]]];
  if ('example' in finding) {
    const sides =
      finding.breaks === 'old-readers'
        ? 'new writers can send, old readers reject'
        : 'old writers can send, new readers reject';
    details.push(['payload', `${JSON.stringify(finding.example)} (${sides})`]);
  }
  return [...details, ['fix', finding.advice]];
}
