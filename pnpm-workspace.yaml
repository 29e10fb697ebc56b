packages:
  - packages/*
  - playground
  - fixtures

allowBuilds:
  esbuild: false
