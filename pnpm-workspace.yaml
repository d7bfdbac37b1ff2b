packages:
  - packages/*
  - examples/*
  - benchmarks
  - scripts

allowBuilds:
  esbuild: true
  "@swc/core": false
  "@scarf/scarf": false
  "@nestjs/core": false
