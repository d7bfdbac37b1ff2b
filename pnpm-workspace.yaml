packages:
  - packages/*
  - examples/*
  - benchmarks

allowBuilds:
  esbuild: true
  "@swc/core": false
  "@scarf/scarf": false
  "@nestjs/core": false
