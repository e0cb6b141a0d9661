packages:
  - packages/*
  - internal/*
  - tools/*
  - apps/*
  - bench
  - tests

allowBuilds:
  esbuild: false

overrides:
  # vite 5 has known vulnerabilities.
  vitepress>vite: ^6.4.3
