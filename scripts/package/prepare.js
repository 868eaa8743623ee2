// npm runs this before it packs Densek, links it, or installs it from git.
// It is plain JavaScript, because the build tools may not be there yet.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import process from 'node:process';

const { env } = process;
const run = (command) => execSync(command, { stdio: ['ignore', 'pipe', 'inherit'] });

const isGlobal = env.npm_config_global === 'true' || env.npm_config_location === 'global';
const isFromGit = env._PACOTE_NO_PREPARE_ !== undefined;

if (isGlobal && isFromGit && env.npm_config_install_links !== 'true') {
  // npm would report success, and leave only a link to a temporary clone that it then deletes.
  process.stderr.write(
    'To install Densek globally from git, add --install-links to the command.\n',
  );
  process.exit(1);
}

// A global install leaves out the devDependencies, even those of a package that it must build.
if (isGlobal && !existsSync('node_modules')) {
  run('npm ci --global=false --location=project --include=dev --include=optional --ignore-scripts');
}

// `npm start` and `npm test` build for themselves, so `npm ci` need not. From git, the clone has
// been built by an `npm install` of its own, whichever command asked for it.
if (env.npm_command !== 'ci') run('npm run build');
