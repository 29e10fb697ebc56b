packages:
  - packages/*
  - playground
  - fixtures

allowBuilds:
  esbuild: false
  "@parcel/watcher": false
