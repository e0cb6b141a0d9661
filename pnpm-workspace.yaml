packages:
  - packages/*
  - internal/*
  - apps/*
  - bench
  - tests

allowBuilds:
  esbuild: false
