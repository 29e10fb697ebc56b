packages:
  - packages/*
  - playground

allowBuilds:
  esbuild: false
