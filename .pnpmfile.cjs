// pnpm calls this hook when it packs or publishes a package.

/** The manifest without what only the workspace needs. With `GITHUB_REPOSITORY` set, it links to that repository. */
function beforePacking(manifest) {
  const published = { ...manifest };
  delete published.devDependencies;
  delete published.scripts;

  const { GITHUB_REPOSITORY: repository, GITHUB_SERVER_URL: server = 'https://github.com' } = process.env;
  if (!repository) return published;
  const url = `${server}/${repository}`;
  const directory = `packages/${manifest.name.split('/')[1]}`;
  return {
    ...published,
    // npm refuses provenance unless this names the repository that the workflow ran in.
    repository: { type: 'git', url: `git+${url}.git`, directory },
    homepage: `${url}/tree/main/${directory}#readme`,
    bugs: { url: `${url}/issues` },
  };
}

module.exports = { hooks: { beforePacking } };
